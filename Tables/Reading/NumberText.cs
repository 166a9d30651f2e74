using System.Globalization;
using System.Text.RegularExpressions;

namespace PvcPlan.Tables.Reading;

/// <summary>What a text is worth if the decimal mark is a point, and if it is a comma. Null where it is no number that way.</summary>
internal readonly partial record struct NumberText(double? WithPoint, double? WithComma)
{
    private const int MostCharacters = 64;

    public bool IsNumber => WithPoint is not null || WithComma is not null;

    /// <summary>The value, unless the text is no number or reads both ways, as <c>1.234</c> does.</summary>
    public double? Certain => WithPoint is null || WithComma is null || WithPoint == WithComma ? WithPoint ?? WithComma : null;

    /// <summary>The decimal mark that this text proves, as <c>0,5</c> and <c>1.234,5</c> do.</summary>
    public char? ProvenMark => (WithPoint, WithComma) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };

    /// <summary>Whether a text is digits with at most one decimal mark among them, which is quicker to see than what it is worth.</summary>
    public static bool IsPlain(ReadOnlySpan<char> text)
    {
        var mark = text.IndexOfAnyExceptInRange('0', '9');
        return text.Length is > 0 and <= MostCharacters
            && (mark < 0 || (mark > 0 && text[mark] is '.' or ',' && !text[(mark + 1)..].ContainsAnyExceptInRange('0', '9')));
    }

    public static NumberText Parse(string text)
    {
        if (text.Length > MostCharacters || text.AsSpan().ContainsAny('\0', ':'))
        {
            return default;
        }

        if (text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            var whole = double.Parse(text, CultureInfo.InvariantCulture);
            return new(whole, whole);
        }

        var plain = Labels.Plain(text) switch
        {
            ['(', .. var amount, ')'] => "-" + amount,
            [.. var amount, '-'] => "-" + amount,
            var other => other,
        };
        var swapped = plain.Replace(',', '\0').Replace('.', ',').Replace('\0', '.');
        return new(ReadWithPoint(plain), ReadWithPoint(swapped));
    }

    private static double? ReadWithPoint(string text)
    {
        if (!PointNumber().IsMatch(text))
        {
            return null;
        }

        var value = double.Parse(text.Replace(",", "").Replace(" ", "").Replace("'", ""), NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : null;
    }

    // Thousands come in threes, behind one kind of separator, and never in front of an exponent.
    [GeneratedRegex(@"^[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?"
        + @"|[1-9][0-9]{0,2}(?<gap>[, '])[0-9]{3}(\k<gap>[0-9]{3})*(\.[0-9]*)?)\z")]
    private static partial Regex PointNumber();
}
