using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Tables.Cases;

/// <summary>What a case can name: a sector, a piece of equipment, a commodity, or a group such as the grid.</summary>
/// <param name="name">As the plant file has it.</param>
/// <param name="sector">The name of its sector.</param>
/// <param name="json">Its object in the plant.</param>
/// <param name="path">That object's place.</param>
/// <param name="declared">The fields that it may have.</param>
internal sealed class PlantItem(string name, string sector, JsonObject json, FieldPath path, IEnumerable<Field> declared)
{
    private static readonly string[] Identifying = [Field.EntryName.Key, PlantFields.Kind.Key, UnitFields.Product.Key];

    public string Name => name;

    public string Sector => sector;

    public JsonObject Json => json;

    public bool IsSector => path.Parent?.Parent == FieldPath.Root;

    /// <summary>Whether its namesakes in other sectors are the same thing, as with a commodity.</summary>
    public bool IsShared { get; init; }

    /// <summary>Set where its object is a stock, whose fields it then offers as any commodity does.</summary>
    public bool IsStock { get; init; }

    /// <summary>The group of its sector that it is, such as the grid.</summary>
    public Field? Group { get; init; }

    public string FullName => IsSector ? name : $"{sector}/{name}";

    public ItemField[] Fields => field ??= [.. Leaves(declared, json, path, IsStock ? [StockFields.Store] : [])];

    /// <summary>The field of that name. One that has a value for each commodity or grade may also gain a new name.</summary>
    public ItemField? Find(string text, bool mayBeNew)
    {
        var found = Array.Find(Fields, own => own.Name == text) ?? Array.Find(Fields, own => own.IsCalled(text));
        if (found is not null || !mayBeNew || text.Split('.', 2) is not [var key, { Length: > 0 } entry])
        {
            return found;
        }

        return declared.FirstOrDefault(own => own.For is not null && Labels.Key(own.Key) == Labels.Key(key)) is { } each
            ? new(this, [each, each.ValueFor(entry)], path.Field(each.Key).Field(entry))
            : null;
    }

    private IEnumerable<ItemField> Leaves(IEnumerable<Field> fields, JsonObject? owner, FieldPath at, ImmutableArray<Field> above) =>
        fields.Where(own => own.Type != FieldType.List && !(above.IsEmpty && Identifying.Contains(own.Key))).SelectMany(own =>
        {
            var inner = owner?[own.Key] as JsonObject;
            if (own.For is not null)
            {
                return (inner ?? []).Select(entry =>
                    new ItemField(this, [.. above, own, own.ValueFor(entry.Key)], at.Field(own.Key).Field(entry.Key)));
            }

            return own.Type == FieldType.Group
                ? Leaves(own.Fields, inner, at.Field(own.Key), above.Add(own))
                : [new(this, above.Add(own), at.Field(own.Key))];
        });
}

/// <summary>A field of an item that holds a value.</summary>
/// <param name="Item">Whose it is.</param>
/// <param name="Nesting">The groups that it lies in, and last the field itself.</param>
/// <param name="Path">Its place in the plant, whether it is given there or not.</param>
internal sealed record ItemField(PlantItem Item, ImmutableArray<Field> Nesting, FieldPath Path)
{
    public Field Field => Nesting[^1];

    /// <summary>Such as <c>stock.max</c>.</summary>
    public string Name => string.Join('.', Nesting.Select(step => step.Key));

    /// <summary>The commodity or grade, in a field that has a value for each.</summary>
    public string? Entry => Nesting is [.., { For: not null }, var entry] ? entry.Key : null;

    /// <summary>As a workbook heads its column.</summary>
    public string HeadingIn(Language language)
    {
        var declared = Entry is null ? Nesting : Nesting[..^1];
        var inSector = language == Language.Chinese && Item is { Group: { } group, IsStock: false } ? declared.Insert(0, group) : declared;
        var heading = FieldWords.Heading(language, inSector);
        return Entry is null ? heading : $"{heading} {Entry}";
    }

    public Measure MeasureIn(string? currency) => FieldMeasures.Of(Field, currency, Item.Json, Entry);

    public bool IsCalled(string text) =>
        Labels.Key(text) == Labels.Key(Name) || Labels.Key(text) == Labels.Key(HeadingIn(Language.Chinese));

    public bool IsGivenIn(JsonObject plant) => plant.At(Path) is not null;

    public bool HasOwnerIn(JsonObject plant) => plant.At(Path.Parent!) is not null;

    public override string ToString() => $"{Item.Name} {Name}";
}
