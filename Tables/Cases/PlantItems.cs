using System.IO.Enumeration;
using System.Text.Json.Nodes;
using Fastenshtein;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Workbooks;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Tables.Cases;

/// <summary>The items of a valid plant, and which of their fields a change means.</summary>
internal sealed class PlantItems
{
    private const string StockEnding = "Stock";
    private const int LongestCompared = 100;

    private readonly NameIndex<PlantItem> _byName;
    private readonly PlantParts _parts;

    public PlantItems(PlantDocument document, PlantParts parts)
    {
        _parts = parts;
        var sectors = FieldPath.Root.Field(PlantFields.Sectors.Key);
        All =
        [
            .. document.Sectors.SelectMany((sector, index) => OfSector(
                sector, sectors.Entry(index, sector.SectorName()), document.Format.KindOf(sector)?.Fields ?? AskedOf(sector))),
        ];
        _byName = new(All.SelectMany(item => new[] { (item.Name, item), (item.FullName, item) }));
    }

    public PlantItem[] All { get; }

    /// <summary>The items of that name, or that fit a pattern. A pattern with a slash is for <c>sector/name</c>.</summary>
    public PlantItem[] Named(string text)
    {
        if (!IsPattern(text))
        {
            return _byName.Find(text);
        }

        // A question mark and a backslash stand for themselves.
        var pattern = Labels.Fold(text).Replace(@"\", @"\\").Replace("?", @"\?");
        return Array.FindAll(All, item => Fits(item.Name) || (text.Contains('/') && Fits(item.FullName)));

        bool Fits(string name) => FileSystemName.MatchesSimpleExpression(pattern, Labels.Fold(name), ignoreCase: false);
    }

    /// <summary>Its name, after that of its sector if it has a namesake.</summary>
    public string ShortestName(PlantItem item) => Named(item.Name).Length == 1 ? item.Name : item.FullName;

    /// <param name="plant">The plant as the case's earlier changes have left it.</param>
    /// <exception cref="ChangeException">The item or the field is unknown, or can mean several things.</exception>
    public ItemField[] FieldsOf(PlantChange change, JsonObject plant)
    {
        var items = Named(change.Item);
        if (items.Length == 0)
        {
            var names = All.Select(item => change.Item.Contains('/') ? item.FullName : item.Name);
            throw new ChangeException(Say($"unknown item \"{FieldPath.Shorten(change.Item)}\"; {Advice(change.Item, names)}"));
        }

        ItemField[] fields = [.. items.Select(item => item.Find(change.Field, change.Kind == ChangeKind.Set)).OfType<ItemField>()];
        if (fields.Length == 0)
        {
            var advice = Advice(change.Field, items.SelectMany(item => item.Fields).Select(field => field.Name));
            throw new ChangeException(Say($"unknown field \"{FieldPath.Shorten(change.Field)}\" of {change.Item}; {advice}"));
        }

        // A sector and its grid offer the same field, and a change must not apply to it twice.
        fields = Preferring([.. fields.DistinctBy(field => field.Path.Pointer)], field => field.HasOwnerIn(plant));
        if (IsPattern(change.Item))
        {
            return change.Kind == ChangeKind.Set ? fields : Preferring(fields, field => HasValue(field, plant));
        }

        // A commodity is listed by several sectors, of which one buys it and another stores it.
        var meant = fields.All(field => field.Item.IsShared) ? Preferring(fields, field => field.IsGivenIn(plant)) : fields;
        if (meant.Length > 1 && !meant.All(field => field.Item.IsShared && field.IsGivenIn(plant)))
        {
            var choices = Labels.List(meant.Select(field => field.Item.FullName));
            throw new ChangeException(Say($"\"{change.Item}\" can mean several items; write one of {choices}, or */{change.Item} for all"));
        }

        return meant;
    }

    private static bool HasValue(ItemField field, JsonObject plant) =>
        field.IsGivenIn(plant) || field.Field is { Default: < double.PositiveInfinity } or { Type: FieldType.Periods };

    private static ItemField[] Preferring(ItemField[] fields, Predicate<ItemField> isBetter) =>
        Array.FindAll(fields, isBetter) is [_, ..] better ? better : fields;

    private static string Advice(string given, IEnumerable<string> known)
    {
        string[] names = [.. known.Distinct()];
        if (Spelling.Nearest(given, names) is { } meant)
        {
            return Say($"did you mean \"{meant}\"?");
        }

        var typed = Comparable(given);
        var nearestFirst = names.OrderBy(name => Levenshtein.Distance(typed, Comparable(name)));
        return names.Length == 0 ? Say($"there is none to choose") : Say($"the nearest are {Labels.List(nearestFirst)}");

        static string Comparable(string name) => Labels.Fold(name[..Math.Min(name.Length, LongestCompared)]);
    }

    private static IEnumerable<PlantItem> OfSector(JsonObject sector, FieldPath path, ImmutableArray<Field> declared)
    {
        var name = sector.SectorName();
        yield return new(name, name, sector, path, declared);
        foreach (var field in declared)
        {
            if (field.Type == FieldType.Group && sector[field.Key] is JsonObject group)
            {
                var isStock = field.Key.EndsWith(StockEnding, StringComparison.Ordinal) && field.Key != StockEnding;
                yield return new(isStock ? field.Key[..^StockEnding.Length] : field.Key, name, group, path.Field(field.Key), field.Fields)
                {
                    IsShared = true,
                    IsStock = isStock,
                    Group = field,
                };
            }

            var entries = field.Type == FieldType.List ? sector[field.Key] as JsonArray ?? [] : [];
            foreach (var (index, entry) in entries.OfType<JsonObject>().Index())
            {
                var own = entry[Field.EntryName.Key].AsText() ?? "";
                yield return new(own, name, entry, path.Field(field.Key).Entry(index, own), RateFields.WithUnits(field.Fields))
                {
                    IsShared = field.Sheet.NamesCommodities || field.Sheet.HoldsGrades,
                };
            }
        }
    }

    private bool IsPattern(string text) => Labels.Plain(text).Contains('*') && _byName.Find(text).Length == 0;

    // A plug-in declares no fields, so they are those that its kind asked for.
    private ImmutableArray<Field> AskedOf(params JsonObject[] owners)
    {
        var asked = owners.SelectMany(owner => _parts.Asked!.GetValueOrDefault(owner) ?? []);
        var nested = owners.SelectMany(owner => owner).GroupBy(member => member.Key, member => member.Value).Select(values =>
            values.First() is JsonArray
                ? Field.List(values.Key, "", AskedOf([.. values.OfType<JsonArray>().SelectMany(list => list.OfType<JsonObject>())]))
                : Field.Group(values.Key, "", AskedOf([.. values.OfType<JsonObject>()])));
        return [.. asked.Concat(nested.Where(field => field.Fields.Length > 0)).DistinctBy(field => field.Key)];
    }
}
