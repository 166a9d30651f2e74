using System.Text;
using System.Text.Json;

namespace PvcPlan.PlantFiles;

/// <summary>Finds the mistakes that would keep a text from being parsed, and those that a parser would pass over.</summary>
internal sealed class JsonSyntax
{
    private const int ExcerptLength = 24;

    // Far more than any list needs, so that one which is merely too long is told so with the plant's other mistakes.
    private const int MostMembers = 1_000_000;

    private readonly string _file;
    private readonly ReadOnlyMemory<byte> _text;
    private readonly List<InputProblem> _repeatedKeys = [];
    private int _line = 1;
    private int _countedTo;

    private JsonSyntax(string file, ReadOnlyMemory<byte> text)
    {
        _file = file;
        _text = text;
    }

    /// <exception cref="InputException">The text is not one JSON object or list, as asked, or a key repeats.</exception>
    public static void Check(string file, ReadOnlyMemory<byte> text, JsonTokenType start)
    {
        if (text.Span.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InputException(file, "", "the file is empty");
        }

        var syntax = new JsonSyntax(file, text);
        var reader = new Utf8JsonReader(text.Span, JsonFile.ReaderOptions);
        try
        {
            if (!reader.Read() || reader.TokenType != start)
            {
                var expected = start == JsonTokenType.StartObject ? "object, in braces { }" : "list, in brackets [ ]";
                throw new InputException(file, "", $"the file must hold one JSON {expected}");
            }

            syntax.Visit(ref reader, FieldPath.Root);
            reader.Read(); // Throws if anything follows the object.
        }
        catch (JsonException failure)
        {
            throw syntax.SyntaxError(failure);
        }

        if (syntax._repeatedKeys.Count > 0)
        {
            throw new InputException(syntax._repeatedKeys);
        }
    }

    private void Visit(ref Utf8JsonReader reader, FieldPath path)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                VisitObject(ref reader, path);
                break;
            case JsonTokenType.StartArray:
                VisitList(ref reader, path);
                break;
            case JsonTokenType.String when reader.ValueIsEscaped:
                TextOf(reader);
                break;
        }
    }

    private void VisitList(ref Utf8JsonReader reader, FieldPath path)
    {
        var firstLine = LineOf(reader);
        for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            Admit(index, firstLine, path);
            if (reader.TokenType != JsonTokenType.Number)
            {
                Visit(ref reader, path.Entry(index));
            }
        }
    }

    private void VisitObject(ref Utf8JsonReader reader, FieldPath path)
    {
        var firstLine = LineOf(reader);
        var seen = new Dictionary<string, int>();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            Admit(seen.Count, firstLine, path);
            var key = TextOf(reader);
            var line = LineOf(reader);
            var field = path.Field(key);
            if (!seen.TryAdd(key, line) && _repeatedKeys.Count < PlantLimits.Mistakes)
            {
                _repeatedKeys.Add(
                    new(_file, $"line {line}, {field.Label}", $"this field is given twice; the first is on line {seen[key]}"));
            }

            reader.Read();
            Visit(ref reader, field);
        }
    }

    private void Admit(int earlierMembers, int line, FieldPath owner)
    {
        if (earlierMembers == MostMembers)
        {
            throw new InputException(_file, $"line {line}, {owner.Label}".TrimEnd(',', ' '),
                $"has more than {MostMembers:N0} entries; "
                    + $"the limits are {PlantLimits.Periods:N0} periods and {PlantLimits.Items:N0} named items");
        }
    }

    private string TextOf(in Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw new InputException(_file, $"line {LineOf(reader)}", "a \\u escape in this text is only half a character");
        }
    }

    private int LineOf(in Utf8JsonReader reader)
    {
        _line += _text.Span[_countedTo..(int)reader.TokenStartIndex].Count((byte)'\n');
        _countedTo = (int)reader.TokenStartIndex;
        return _line;
    }

    private InputException SyntaxError(JsonException failure)
    {
        var rest = _text.Span;
        for (var line = 0; line < failure.LineNumber; line++)
        {
            rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        }

        var offset = (int)Math.Min(failure.BytePositionInLine ?? 0, rest.Length);
        var place = $"line {failure.LineNumber + 1}, column {Encoding.UTF8.GetCharCount(rest[..offset]) + 1}";
        var following = Encoding.UTF8.GetString(rest[offset..Math.Min(rest.Length, offset + 4 * ExcerptLength)]);
        var excerpt = string.Concat(following.TakeWhile(character => !char.IsControl(character)).Take(ExcerptLength));
        var cause = rest[offset..].Trim(" \t\r\n"u8).IsEmpty
            ? "the file ends too early; a closing bracket, brace or quote is missing"
            : $"{(excerpt.Length > 0 ? $"at '{excerpt}': " : "")}{Advice(excerpt, failure)}";
        return new(_file, place, $"not valid JSON: {cause}");
    }

    private static string Advice(string excerpt, JsonException failure) => excerpt switch
    {
        ['N', 'a', 'N', ..] or ['I', 'n', 'f', ..] => "a number must be finite; for no limit, leave the field out",
        ['T', 'r', ..] or ['F', 'a', ..] or ['T', 'R', ..] or ['F', 'A', ..] => "true and false are written in lower case",
        ['\'', ..] => "text stands in double quotes",
        [> '\x7f', ..] => $"U+{(int)excerpt[0]:X4} cannot stand outside text; use plain quotes, commas, colons and spaces",
        _ when failure.Message.Contains("after a value", StringComparison.Ordinal) => "a comma or a closing bracket is missing before this",
        _ => failure.Message.Split(" LineNumber:")[0],
    };
}
