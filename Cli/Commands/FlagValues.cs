using System.CommandLine;
using System.Globalization;

namespace PvcPlan.Cli.Commands;

/// <summary>Options that are checked as they are parsed, so that all mistakes are told together, each with what is expected.</summary>
internal static class FlagValues
{
    /// <summary>An option with one value. The parser returns null for a text that it refuses.</summary>
    public static Option<T?> Checked<T>(string name, string helpName, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
            {
                var text = result.Tokens[^1].Value;
                var value = parse(text.Trim());
                if (value is null)
                {
                    result.AddError($"{name} is '{text}', but must be {expected}.");
                }

                return value;
            },
        };

    /// <summary>A finite number with a decimal point, whatever the locale.</summary>
    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;

    public static int? WholeNumber(string text, int least, int most) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
            ? value
            : null;

    /// <summary>A fraction, or a number with a percent sign, from nothing to less than the whole.</summary>
    public static double? Share(string text) =>
        (text.EndsWith('%') ? Number(text[..^1]) / 100 : Number(text)) is >= 0 and < 1 and var share ? share : null;

    /// <summary>One of the choices by its name, in any letter case.</summary>
    public static T? Choice<T>(string text, params T[] choices)
        where T : struct, Enum => choices.Cast<T?>().FirstOrDefault(choice => text.Equals($"{choice}", StringComparison.OrdinalIgnoreCase));
}
