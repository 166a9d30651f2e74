using PvcPlan.PlantFiles;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The sheet that explains the others. It is never read.</summary>
internal static class FieldsSheet
{
    private static readonly string[] Headings = ["Sheet", "Field", "Unit", "Holds", "If empty", "Meaning"];

    private static readonly (string Topic, string Rule)[] Rules =
    [
        ("Empty cells",
            "An empty cell leaves its field out. A required field must be filled wherever its sector, store or supply is present."),
        ("Series", $"One number for all periods, or the heading of a column on the sheet {SeriesSheet.Name}."),
        ("Tariffs and values by date",
            $"Give them a name on the sheet {NamedSeries.BandsSheet} or {NamedSeries.DatesSheet}, "
                + "and write that name in the field's cell."),
        (NamedSeries.BandsSheet,
            "Hours like 8-11, 19-24, or otherwise; months like 1, 11-12; weekdays like Mon-Fri. A later band overrides."),
        ("Calendar", "Give Periods start. In place of count and hours, Periods steps may say 21 x 8 hours, 21 days, 11 months."),
        (OutagesSheet.Name, "On a calendar, a row for each outage. A date under To includes that day. Kind is outage or must run."),
        ("Series from a file",
            """Write {"file": "prices.csv", "column": "Price", "rowHours": 1} in the cell. Rows are merged into periods."""),
        ("Curves", "Use per unit of output = c0 + c1 × rate + c2 × rate² + ... "
            + "Add columns for higher powers, or paste a list from pvcplan fit into c0."),
        (PointsSheet.Name,
            $"On the sheet {PointsSheet.Name}, a row for each point, in rising rate and over the unit's whole range. "
                + "Write the curve's name in c0, and leave c1, c2, ... empty."),
        ("Units", "Change the unit in a heading, or type one in a cell, and the numbers are converted: kW, ct/kWh, kt, 万元."),
        ("Lists of periods", "Periods count from 1. Write 3, 7-9."),
        ("Sector", "In a list, the sector's name, or its kind if it has none. It may stay empty if only one sector fits."),
        ("Remarks", "A column with the heading Notes is not read, and neither is a sheet of your own."),
        (DemandTable.SheetName, $"The sheet {DemandTable.SheetName} has a row for each grade and a column for each period, in tonnes."),
        ("Orders", $"On a calendar, the sheet {DemandTable.SheetName} may list orders under {string.Join(", ", OrderColumns.Headings)}."),
    ];

    // These names are the plant's own data, and a commodity that a user calls 煤 is another than coal.
    private static readonly (string Topic, string Rule) BuiltInNames =
        ("Built-in commodities", "electricity, coal, vcm, hcl, c2h2, chlorine and carbide keep these names in every language.");

    /// <summary>Whether a sheet is this one, under whatever name.</summary>
    public static bool Is(Sheet sheet) =>
        sheet.Top.Any(row => Terms.All.Any(terms => row.Cells.Select(cell => cell.Text).SequenceEqual(Headings.Select(terms.Word))));

    public static DraftSheet Draft(WorkbookLayout workbook, string currency, Terms terms)
    {
        object?[][] rows =
        [
            .. from rule in terms == Terms.English ? Rules : Rules.Append(BuiltInNames)
               select (object?[])[terms.Word("All"), terms.Word(rule.Topic), null, null, null, terms.Word(rule.Rule)],
            .. from layout in workbook.All
               from column in layout.ColumnsIn(terms)
               where column.Field.Type is not (FieldType.Group or FieldType.List)
               select Row(workbook, layout, column, currency),
        ];
        return DraftSheet.Of(terms, SheetLayout.ExplanationSheet, Headings, rows, labelColumns: 2) with { IsProse = true };
    }

    private static object?[] Row(WorkbookLayout workbook, SheetLayout layout, Column column, string currency)
    {
        var field = column.Field;
        var terms = column.Terms;
        var holds = terms.Word(Holds(column));
        var kinds = workbook.Format.Kinds.Where(kind => layout == workbook.Sectors && kind.Fields.Contains(column.Path[0])).ToArray();
        var group = column.Path.Reverse().Skip(1).FirstOrDefault(outer => !outer.IsRequired);
        return
        [
            terms.Sheet(layout.Name),
            field.For is null ? column.Label : terms.Phrase($"{column.Label}: {terms.Word(field.For)}"),
            terms.Unit(field.Unit, currency),
            field.For is null ? holds : terms.Phrase($"{holds} for each {terms.Word(field.For)}"),
            terms.Word(field.IfLeftOut ?? group?.IfLeftOut ?? "required"),
            terms.Meaning(field) + (kinds is [var only] ? terms.Phrase($" For the kind {terms.Kind(only.Key)}.") : ""),
        ];
    }

    private static string Holds(Column column) => column.Field.Type switch
    {
        _ when column.IsPeriodOrDate => "period or date",
        FieldType.Whole => "whole number",
        FieldType.Flag => "TRUE or FALSE",
        FieldType.Periods => "list of periods",
        FieldType.Pairs => "runs of periods, like 1-4, 5-8",
        var type => type.ToString().ToLowerInvariant(),
    };
}
