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

    /// <summary>Whether a sheet is this one, under whatever name.</summary>
    public static bool Is(Sheet sheet) => sheet.Top.Any(row => row.Cells.Select(cell => cell.Text).SequenceEqual(Headings));

    public static DraftSheet Draft(WorkbookLayout workbook, string currency) => new(SheetLayout.ExplanationSheet,
    [
        [.. Headings],
        .. Rules.Select(rule => (object?[])["All", rule.Topic, null, null, null, rule.Rule]),
        .. from layout in workbook.All
           from column in layout.Columns
           where column.Field.Type is not (FieldType.Group or FieldType.List)
           select Row(workbook, layout, column, currency),
    ], LabelColumns: 2)
    {
        IsProse = true,
    };

    private static object?[] Row(WorkbookLayout workbook, SheetLayout layout, Column column, string currency)
    {
        var field = column.Field;
        var kinds = workbook.Format.Kinds.Where(kind => layout == workbook.Sectors && kind.Fields.Contains(column.Path[0])).ToArray();
        var group = column.Path.Reverse().Skip(1).FirstOrDefault(outer => !outer.IsRequired);
        return
        [
            layout.Name,
            column.Label + (field.For is null ? "" : $": {field.For}"),
            field.Unit.Replace(Field.Money, currency),
            Holds(column) + (field.For is null ? "" : $" for each {field.For}"),
            field.IfLeftOut ?? group?.IfLeftOut ?? "required",
            field.Meaning + (kinds is [var only] ? $" For the kind {only.Key}." : ""),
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
