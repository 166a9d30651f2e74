using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan;

// The public readers again, with the key, the range and the default taken from a declaration.
public sealed partial class Fields
{
    internal bool Has(Field field) => Has(field.Key);

    internal void Reject(Field field, string cause) => Reject(field.Key, cause);

    internal string Text(Field field) => Text(KeyOf(field, FieldType.Text));

    internal bool? Flag(Field field) => Flag(KeyOf(field, FieldType.Flag));

    internal double Number(Field field) => Number(KeyOf(field, FieldType.Number), field.Allowed, field.Default);

    /// <summary>A number that is declared whole. The caller says what is wrong with one that is not.</summary>
    internal double Whole(Field field) => Number(KeyOf(field, FieldType.Whole), field.Allowed, field.Default);

    internal Series Series(Field field) => Series(KeyOf(field, FieldType.Series), field.Allowed, field.Default, field.IsAmount);

    /// <summary>A group, or the object of a field that has a value for each name.</summary>
    internal Fields? Section(Field field) => Section(field.For is null ? KeyOf(field, FieldType.Group) : field.Key, field.IsRequired);

    /// <param name="nameFallback">The field whose text an entry without a name takes for it.</param>
    internal IReadOnlyList<Fields> List(Field field, Field? nameFallback = null) =>
        List(KeyOf(field, FieldType.List), field.IsRequired, nameFallback?.Key);

    internal void RequireOrder(Field minField, Series min, Field maxField, Series max)
    {
        var periods = Math.Max(min.Values.Count, max.Values.Count);
        int[] crossed = [.. Enumerable.Range(0, periods).Where(period => min[period] > max[period])];
        if (crossed is [var first, ..])
        {
            var when = periods > 1 ? $" in {Times.Name(first)}{AndMore(crossed.Length)}" : "";
            Reject(minField, $"{minField.Key} {min[first]} is above {maxField.Key} {max[first]}{when}");
        }
    }

    // A field that is read as another type than it declares would be misdescribed by the workbook and the schema.
    internal static string KeyOf(Field field, FieldType readAs)
    {
        if (field.Type != readAs)
        {
            throw new InvalidOperationException($"The field {field.Key} is declared as {field.Type}, but read as {readAs}.");
        }

        return field.Key;
    }
}
