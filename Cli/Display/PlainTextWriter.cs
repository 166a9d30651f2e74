using System.Text;

namespace PvcPlan.Cli.Display;

/// <summary>Shows control characters as their codes, so that a name in a user's file cannot steer the terminal.</summary>
internal sealed class PlainTextWriter(TextWriter inner) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    /// <summary>The text as one line, with no control character.</summary>
    public static string Escape(string text) =>
        text.Any(Steers) ? string.Concat(text.Select(letter => Steers(letter) ? $"\\u{(int)letter:x4}" : letter.ToString())) : text;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) =>
        inner.Write(string.Join(NewLine, (value ?? "").Split(["\r\n", "\n"], default).Select(Escape)));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Flush() => inner.Flush();

    // The two ranges override the direction of writing, and so could make a line read backwards.
    private static bool Steers(char letter) =>
        char.IsControl(letter) || letter is >= '\u202a' and <= '\u202e' or >= '\u2066' and <= '\u2069';
}
