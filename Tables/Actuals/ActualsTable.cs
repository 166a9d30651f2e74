using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using CsvHelper;
using CsvHelper.Configuration;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Tables.Actuals;

/// <summary>A row of the actuals.</summary>
internal sealed record Actual(ActualItem Item, double Value, double? HoursInState, Cell Place);

/// <summary>The table of what really happened: <c>item, value, hours in state, sector</c>, or the same in Chinese.</summary>
internal sealed class ActualsTable
{
    private const string Item = "item", Value = "value", Hours = "hours in state", Sector = "sector", Note = "note";

    /// <summary>A figure that is left as it was written then counts as the plan's own.</summary>
    private const string WithinTolerance = "0.######";

    private readonly ListedRows _table;
    private readonly IReadOnlyList<ActualItem> _items;
    private readonly NumberReader _numbers;
    private readonly Notices _notices;

    private ActualsTable(ListedRows table, IReadOnlyList<ActualItem> items, Notices notices)
    {
        _table = table;
        _items = items;
        _numbers = new(table.Rows.SelectMany(row => new[] { table.Under(Value, row), table.Under(Hours, row) }));
        _notices = notices;
    }

    /// <exception cref="InputException">With each row that names no item, repeats one or has no usable figure.</exception>
    public static List<Actual> Read(string path, IReadOnlyList<ActualItem> items, Action<string> notice)
    {
        var sheets = TableFile.Choose(TableFile.Read(path), name: null).Where(sheet => ListedRows.Fits(sheet, Item, Value)).ToArray();
        if (sheets is not [var only])
        {
            throw new InputException(path, "", sheets.Length == 0
                ? $"the actuals need the headings {Item} and {Value}; roll writes a table to start from"
                : $"the sheets {Labels.List(sheets.Select(sheet => sheet.Origin.Sheet!))} all hold actuals; keep one");
        }

        return new ActualsTable(ListedRows.Of(only, [Item, Value, Hours, Sector], Item, Value), items, new(notice)).Read();
    }

    /// <summary>The hours stay empty, so that none of the plan's is left beside a state that the planner changes.</summary>
    public static void Write(Stream stream, IReadOnlyList<(ActualItem Item, double Value, string Note)> figures, Language language)
    {
        // Excel shows other letters than English ones only behind a byte-order mark.
        var hasMark = language == Language.Chinese
            || !figures.All(figure => Ascii.IsValid(figure.Item.Name + figure.Item.Sector + figure.Note));
        var namesakes = figures.ToLookup(figure => (figure.Item.Sector, figure.Item.Name));
        using var writer = new CsvWriter(
            new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: hasMark), leaveOpen: true),
            new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape });
        var rows = figures.Select(string[] (figure) =>
        [
            namesakes[(figure.Item.Sector, figure.Item.Name)].Count() > 1 ? figure.Item.FullName : figure.Item.Name,
            figure.Value.ToString(WithinTolerance, CultureInfo.InvariantCulture), "", figure.Item.Sector, figure.Note,
        ]);
        foreach (var row in rows.Prepend([Item, Value, Hours, Sector, Note]))
        {
            Array.ForEach(row, writer.WriteField);
            writer.NextRecord();
        }
    }

    // A name that a spreadsheet would run as a formula is written after an apostrophe.
    private static T[] Find<T>(Cell cell, IEnumerable<(string Name, T Item)> entries)
    {
        var index = new NameIndex<T>(entries);
        return index.Find(cell.Text) is { Length: 0 } && cell.Text.StartsWith('\'') ? index.Find(cell.Text[1..]) : index.Find(cell.Text);
    }

    private List<Actual> Read()
    {
        var problems = new ProblemList();
        var actuals = new OrderedDictionary<ActualItem, Actual>();
        foreach (var row in _table.Rows)
        {
            problems.Try(() =>
            {
                var actual = ActualIn(row);
                if (!actuals.TryAdd(actual.Item, actual))
                {
                    throw actual.Place.Refuse($"{actual.Item.Name} is given twice, first in {actuals[actual.Item].Place.Place}; keep one");
                }
            });
        }

        problems.ThrowIfAny();
        return [.. actuals.Values];
    }

    private Actual ActualIn(Line row)
    {
        _table.CheckWidth(row);
        var item = ItemIn(_table.Under(Item, row), _table.Under(Sector, row));
        var (value, hours) = (_table.Under(Value, row), _table.Under(Hours, row));
        if (!item.IsUnit && !hours.IsEmpty)
        {
            throw hours.Refuse($"{item.Name} is no unit, and only a unit has {_table.Terms.Word(Hours)}");
        }

        var record = new JsonObject { [Field.EntryName.Key] = item.Commodity };
        var measure = FieldMeasures.Of(item.IsRate ? UnitFields.MinRate : StockFields.Initial, currency: null, record);
        var isOff = item.IsUnit && Labels.Fold(value.Text) is "off" or "停" or "停机" or "停车" or "停运";
        return new(
            item,
            isOff ? 0 : Number(Value, value, measure, item.IsUnit ? $"the rate of {item.Name}, or 0" : $"the {item.Figure}"),
            hours.IsEmpty ? null : Number(Hours, hours, new(UnitFields.HoursInState, null), $"the {Hours} of {item.Name}"),
            value);
    }

    private double Number(string heading, Cell cell, Measure measure, string what)
    {
        var unit = new CellUnit(measure, heading, _notices).Restate(UnitSearch.InHeading(_table.Heading(heading)!, Certainty.IfOfKind));
        var number = unit.Read(cell, _numbers, what);
        return number is >= 0 and <= PlantLimits.LargestNumber
            ? number
            : throw cell.Refuse($"{cell.Quoted} is {(number < 0 ? "negative" : "too large")}, but the cell should hold {what}");
    }

    private ActualItem ItemIn(Cell name, Cell sector)
    {
        var within = sector.IsEmpty ? [.. _items] : Find(sector, _items.Select(item => (item.Sector, item)));
        if (within.Length == 0)
        {
            within = [.. _items.Where(item => item.Sector == Terms.KindCalled(sector.Text))];
        }

        if (within.Length == 0 && !sector.IsEmpty)
        {
            throw sector.Refuse(
                $"{sector.Quoted} is no sector with units or stocks; "
                + $"those are {Labels.List(_items.Select(item => item.Sector).Distinct())}");
        }

        var named = Find(name, within.Select(item => (item.Name, item)));
        return (named.Length > 0 ? named : Find(name, within.Select(item => (item.FullName, item)))) switch
        {
            [var only] => only,
            [] => throw name.Refuse($"unknown item {name.Quoted}; an item is a unit, a commodity in stock, a backlog or the peak"
                + (sector.IsEmpty ? "" : $", here of {sector.Quoted}") + Spelling.Hint(name.Text, within.Select(item => item.Name))),
            [var one, var other] when one.Sector == other.Sector =>
                throw name.Refuse($"{name.Quoted} can mean two items; write {one.FullName} or {other.FullName}"),
            var several => throw name.Refuse(
                $"{name.Quoted} is in {Labels.List(several.Select(item => item.Sector))}; "
                + $"say which under the heading {_table.Terms.Word(Sector)}"),
        };
    }
}
