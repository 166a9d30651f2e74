using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tests.PlantFiles;

/// <summary>The table of fields in docs/plant-file.md. Fields that several lists share stand in it once.</summary>
internal sealed class ManualFieldTable
{
    public const string Header = "| in | field | holds | unit | if left out | meaning |";

    private static readonly ImmutableArray<Field> OfEveryUnit = [.. UnitFields.OfEveryUnit, UseFields.Uses, UseFields.IdleUses];

    private readonly List<string> _rows = [Header, "|---|---|---|---|---|---|"];

    public ManualFieldTable(PlantFormat format)
    {
        Add("**plant**", [.. PlantFields.Own, PlantFields.Sectors, PlantFields.Schema]);
        Add("**every sector**", [.. format.Sector, CommodityFields.List, OverhaulFields.AtOnce]);
        Field[] allLists = [.. format.Kinds.SelectMany(kind => kind.Fields).Where(IsOwnList).Distinct()];
        foreach (var kind in format.Kinds)
        {
            Add($"**{kind.Key}**", kind.Fields.Except([.. format.Sector, CommodityFields.List, OverhaulFields.AtOnce]));
            foreach (var list in kind.Fields.Intersect(allLists))
            {
                var alike = Array.FindAll(allLists, other => other.Fields.SequenceEqual(list.Fields));
                var lastKind = format.Kinds.Last(other => other.Fields.Intersect(alike).Any());
                if (kind == lastKind)
                {
                    var own = list.Fields.Except(HoldsUnits(list) ? OfEveryUnit : SalesFields.All);
                    Add(string.Join(", ", alike.Select(other => $"`{other.Key}`")), own.Where(field => field != Field.EntryName));
                }
            }
        }

        Add("`commodities`", CommodityFields.List.Fields.Except([Field.EntryName, .. SalesFields.All]));
        Add("`grades`, `commodities`", SalesFields.All);
        Add("**every unit**", OfEveryUnit);
        Add("**every stock**", StockFields.Store.Fields);
    }

    public string Markdown => string.Join('\n', _rows);

    private static bool IsOwnList(Field field) => field.Type == FieldType.List && field != CommodityFields.List;

    private static bool HoldsUnits(Field list) => UnitFields.OfEveryUnit.All(list.Fields.Contains);

    private static bool IsStock(Field group) => group.Fields.SequenceEqual(StockFields.Store.Fields);

    private static string Holds(Field field)
    {
        var type = field.Type switch
        {
            FieldType.Whole => "whole number",
            FieldType.Flag => "true or false",
            FieldType.Group => IsStock(field) ? "stock" : "object",
            FieldType.List when HoldsUnits(field) => "list of units",
            _ => field.Type.ToString().ToLowerInvariant(),
        };
        var range = field.Allowed switch
        {
            Allowed.Positive => ", positive",
            Allowed.Share => ", above 0 and at most 1",
            Allowed.AnySign when field.Type != FieldType.Whole => ", any sign",
            _ => "",
        };
        return field.For is null ? type + range : $"{type} for each {field.For}{range}";
    }

    private static IEnumerable<(string Path, Field Field)> WithGroups(IEnumerable<Field> fields, string prefix) =>
        fields.SelectMany(field =>
            WithGroups(field.Type == FieldType.Group && !IsStock(field) ? field.Fields : [], $"{prefix}{field.Key}.")
                .Prepend((prefix + field.Key, field)));

    private void Add(string owner, IEnumerable<Field> fields)
    {
        foreach (var (index, (path, field)) in WithGroups(fields, "").Index())
        {
            var meaning = $"{field.Meaning} {field.Details}".Trim();
            string[] cells = [index == 0 ? owner : "", $"`{path}`", Holds(field), field.Unit, field.IfLeftOut ?? "", meaning];
            _rows.Add(string.Concat(cells.Select(cell => $"| {cell}".TrimEnd() + " ")) + "|");
        }
    }
}
