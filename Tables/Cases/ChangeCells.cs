using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.Cases;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Tables.Cases;

/// <summary>Reads a change as a planner types it, in a table's row or in the page's form. A value may have a unit of measure.</summary>
/// <param name="editor">Knows the fields, and so their units.</param>
/// <param name="values">All the values, which together settle the decimal mark.</param>
/// <param name="dates">All the dates, which together settle whether the day comes first.</param>
/// <param name="notices">Are told of conversions.</param>
internal sealed class ChangeCells(PlantEditor editor, Cell[] values, Cell[] dates, Notices notices)
{
    private const string Percent = "%";

    private readonly NumberReader _numbers = new(values);
    private readonly DateCells _dates = new(dates);

    /// <summary>Null for any other word.</summary>
    public static ChangeKind? KindOf(string word) =>
        Enum.GetValues<ChangeKind>().Where(kind => CaseColumns.Spellings(CaseColumns.Key(kind)).Contains(Labels.Fold(word)))
            .Select(kind => (ChangeKind?)kind).FirstOrDefault();

    public static string UnknownKind(string quoted) => Say($"the change is {quoted}, but must be set, add or times");

    /// <param name="under">The cell under each of <see cref="CaseColumns.All"/>.</param>
    /// <exception cref="InputException">A cell cannot be read, or names no item or field.</exception>
    public PlantChange Read(Func<string, Cell> under)
    {
        var (item, field, kind) = (Filled(under(CaseColumns.Item)), Filled(under(CaseColumns.Field)), under(CaseColumns.Change));
        var change = new PlantChange(item.Text, field.Text, KindOf(kind.Text) ?? throw kind.Refuse(UnknownKind(kind.Quoted)))
        {
            From = End(under(CaseColumns.From)),
            To = End(under(CaseColumns.To)),
        };
        ItemField target;
        try
        {
            // An earlier row of the case may add the field, so this only looks for its type and unit.
            target = editor.FieldsOf(change with { Kind = ChangeKind.Set })[0];
        }
        catch (ChangeException mistake)
        {
            throw (editor.Items.Named(item.Text).Length == 0 ? item : field).Refuse(mistake.Message);
        }

        return change with { Value = ValueOf(under(CaseColumns.Value), change.Kind, target) };
    }

    private static Cell Filled(Cell cell) => cell.IsEmpty ? throw cell.Refuse(Say($"a change needs an item and a field")) : cell;

    private static JsonNode? ListIn(Cell cell)
    {
        try
        {
            return JsonNode.Parse(cell.Text, documentOptions: new() { AllowDuplicateProperties = false });
        }
        catch (JsonException)
        {
            throw cell.Refuse(Say($"{cell.Quoted} is not a list like [1, 2, 3]"));
        }
    }

    private string? End(Cell cell) =>
        cell.IsEmpty ? null : IsPeriod(cell) ? Labels.Plain(cell.Text) : _dates.Read(cell, "a period or a date");

    private static bool IsPeriod(Cell cell) => int.TryParse(Labels.Plain(cell.Text), out _);

    private JsonNode? ValueOf(Cell cell, ChangeKind kind, ItemField target) => target.Field.Type switch
    {
        _ when cell.IsEmpty => null,
        FieldType.Text => cell.Text,
        FieldType.Date => ChangeSpan.End(End(cell)!),
        FieldType.Flag => Labels.Fold(cell.Text) switch
        {
            "true" or "yes" or "1" or "是" => true,
            "false" or "no" or "0" or "否" => false,
            _ => throw cell.Refuse(Say($"{cell.Quoted} is neither true nor false")),
        },
        _ when cell.Text is ['[' or '{', ..] => ListIn(cell),
        _ => kind == ChangeKind.Times ? Factor(cell) : Amount(cell, target),
    };

    private double Factor(Cell cell)
    {
        var (number, unit) = _numbers.Read(cell, "a factor, such as 1.2");
        if (unit is not null && (unit != Percent || Labels.Plain(cell.Text)[0] is '+' or '-'))
        {
            throw cell.Refuse(Say($"{cell.Quoted} is no factor; for a fifth more, write 1.2 or 120%"));
        }

        return unit is null ? number : number / 100;
    }

    private double Amount(Cell cell, ItemField target)
    {
        // A percentage in a workbook is stored as a fraction, which would be added as such.
        var isPercent = cell.Format?.Text == Percent || Labels.Plain(cell.Text).EndsWith(Percent, StringComparison.Ordinal);
        if (isPercent && target.Field.Unit != "share")
        {
            throw cell.Refuse(Say($"{target} is no share; for a fifth more, write times 1.2"));
        }

        return new CellUnit(target.MeasureIn(editor.Currency), $"{target}", notices).Read(cell, _numbers, $"the value for {target}");
    }
}
