namespace PvcPlan.PlantFiles;

/// <summary>A place in a JSON document.</summary>
/// <param name="Parent">Null at the root.</param>
/// <param name="Pointer">For programs: <c>/sectors/1/cells/0</c>.</param>
/// <param name="Label">For people: <c>sectors[electrolysis].cells[E1]</c>.</param>
internal sealed record FieldPath(FieldPath? Parent, string Pointer, string Label)
{
    public static FieldPath Root { get; } = new(null, "", "");

    public FieldPath Field(string key) =>
        new(this, $"{Pointer}/{key.Replace("~", "~0").Replace("/", "~1")}", Label.Length == 0 ? key : $"{Label}.{key}");

    /// <summary>An entry of a list, known by its name or else by its position from 1.</summary>
    public FieldPath Entry(int index, string? name = null) => new(this, $"{Pointer}/{index}", $"{Label}[{name ?? $"#{index + 1}"}]");

    /// <summary>A number in a list. The message says which, so the label stays that of the list.</summary>
    public FieldPath Value(int index) => new(this, $"{Pointer}/{index}", Label);
}
