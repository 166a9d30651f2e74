using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;

namespace PvcPlan;

/// <summary>
/// One object of a plant file. A mistake is recorded with its place and never thrown: a missing or bad number reads as NaN, so that
/// no comparison with it reports a second mistake. A field that nobody asks for is reported as unknown.
/// </summary>
public sealed partial class Fields
{
    private readonly JsonObject _json;
    private readonly Reading _reading;
    private readonly List<Fields> _children = [];
    private readonly HashSet<string> _known = [];
    private readonly List<string> _missing = [];

    internal Fields(JsonObject json, FieldPath path, Reading reading)
    {
        _json = json;
        Path = path;
        _reading = reading;
    }

    /// <summary>The name of this sector or list entry.</summary>
    public string Name { get; private set; } = "";

    /// <summary>The length of each period of the plant.</summary>
    public ImmutableArray<double> Hours => _reading.Hours;

    /// <summary>The fields that are given, for an object whose keys are names, such as <c>uses</c>.</summary>
    public IEnumerable<string> Keys => _json.Select(pair => pair.Key).Where(Has);

    internal FieldPath Path { get; }

    internal JsonObject Json => _json;

    private PlantParts? Parts => _reading.Parts;

    /// <summary>Whether the field is given. A null counts as left out.</summary>
    public bool Has(string key) => Find(key, required: false) is not null;

    /// <summary>Records a mistake in a field. The cause reads on from the field's place: "must be below maxRate".</summary>
    public void Reject(string key, string cause) => _reading.Reject(Path.Field(key), cause);

    /// <summary>A nested object; null if it is left out or is no object.</summary>
    public Fields? Section(string key, bool required = false) => Find(key, required) is { } node ? Child(node, Path.Field(key)) : null;

    /// <summary>A list of objects, each with a <c>name</c> of its own.</summary>
    public IReadOnlyList<Fields> List(string key, bool required = false) => List(key, required, nameFallback: null);

    private List<Fields> List(string key, bool required, string? nameFallback)
    {
        var path = Path.Field(key);
        if (ArrayAt(key, required, "a list of objects") is not { } array)
        {
            return [];
        }

        _reading.Admit(path, array.Count);
        var entries = new List<Fields>();
        var names = new HashSet<string>();
        for (var index = 0; index < array.Count; index++)
        {
            var name = TextIn(array[index], Field.EntryName.Key) ?? TextIn(array[index], nameFallback);
            if (Child(array[index], path.Entry(index, name)) is not { } entry)
            {
                continue;
            }

            entry.Name = nameFallback is null || entry.Has(Field.EntryName) ? entry.Text(Field.EntryName) : name ?? "";
            if (name is not null && !names.Add(name))
            {
                entry.Reject(
                    Field.EntryName, $"duplicate name: an earlier entry of {key} is also called \"{name}\"; give each its own name");
            }

            entries.Add(entry);
        }

        return entries;
    }

    /// <summary>A required list of objects that have no names.</summary>
    internal Fields[] Objects(string key) =>
    [
        .. (ArrayAt(key, required: true, "a list of objects") ?? []).Select((entry, index) => Child(entry, Path.Field(key).Entry(index)))
            .OfType<Fields>(),
    ];

    /// <summary>Records that a field of this object says in what state a unit, a stock or a purchase begins.</summary>
    internal void NoteOpening(Opening kind, string name, Field field) =>
        Parts?.Openings[(_reading.Sector, kind, name)] = new(_json, field.Key, Path);

    /// <summary>Records what a field is in a plain plant.</summary>
    internal void NotePlain(string key, Func<JsonNode> value) => Parts?.Plain.Add((new(_json, key, Path), value));

    /// <summary>Records how a field is read. Of two readings the first holds, as the second is then a part of it.</summary>
    internal void NoteAsked(string key, FieldType type, double? fallback = null, bool isAmount = false)
    {
        if (Parts?.Asked is { } asked)
        {
            asked.TryAdd(_json, []);
            asked[_json].Add(new(key, type, "", "") { Default = fallback, IsAmount = isAmount });
        }
    }

    /// <summary>The mistakes so far, and a last one in this object after which reading cannot go on.</summary>
    internal InputException Stop(string cause, Field? field = null) => _reading.Stop(field is null ? Path : Path.Field(field.Key), cause);

    /// <summary>Accepts the fields that were not asked for, where it cannot be known which belong.</summary>
    internal void SkipRest() => _known.UnionWith(_json.Select(pair => pair.Key));

    /// <summary>Reports unknown and missing fields, here and below. A mistyped field is one mistake, not two.</summary>
    internal void Close()
    {
        foreach (var key in _json.Select(pair => pair.Key).Where(key => !_known.Contains(key)))
        {
            var meant = Spelling.Nearest(key, _known.Where(known => !_json.ContainsKey(known))) ?? Spelling.Nearest(key, _known);
            _missing.RemoveAll(missing => missing == meant);
            var advice = meant is null ? $"the fields here are {string.Join(", ", _known)}" : $"did you mean \"{meant}\"?";
            Reject(key, $"unknown field; {advice}");
        }

        _missing.Distinct().ToList().ForEach(key => Reject(key, "this field is required, but missing"));
        _children.ForEach(child => child.Close());
        _missing.Clear();
        _children.Clear();
        SkipRest();
    }

    private static string? TextIn(JsonNode? entry, string? key) =>
        key is not null && entry is JsonObject fields && fields[key] is JsonValue value && value.TryGetValue<string>(out var text)
        && !string.IsNullOrWhiteSpace(text)
            ? text
            : null;

    private static string Describe(JsonNode? node)
    {
        const int longestShown = 40;
        return node?.GetValueKind() switch
        {
            null => "null",
            JsonValueKind.Object => "an object",
            JsonValueKind.Array => "a list",
            JsonValueKind.String => $"the text \"{string.Concat(node.ToString().Take(longestShown))}\"",
            _ => string.Concat(node.ToJsonString().Take(longestShown)),
        };
    }

    private JsonNode? Find(string key, bool required)
    {
        _known.Add(key);
        var node = _json[key];
        if (node is null && required)
        {
            _missing.Add(key);
        }

        return node;
    }

    private JsonArray? ArrayAt(string key, bool required, string expected)
    {
        var node = Find(key, required);
        if (node is not (null or JsonArray))
        {
            Reject(key, $"must be {expected} in brackets [ ], but is {Describe(node)}");
        }

        return node as JsonArray;
    }

    private Fields? Child(JsonNode? node, FieldPath path)
    {
        if (node is not JsonObject json)
        {
            _reading.Reject(path, $"must be an object in braces {{ }}, but is {Describe(node)}");
            return null;
        }

        _children.Add(new(json, path, _reading));
        return _children[^1];
    }
}
