using System.CommandLine;

namespace PvcPlan.Cli.Commands;

internal sealed class LanguageFlag
{
    public Option<Language?> Option { get; } = FlagValues.Checked<Language>(
        "--language",
        "en|zh",
        "The language of reports and workbooks: English or Chinese. [default: en]",
        "en or zh",
        text => text.ToLowerInvariant() switch
        {
            "en" => Language.English,
            "zh" => Language.Chinese,
            _ => null,
        });

    public Language In(ParseResult parsed) => parsed.GetValue(Option) ?? Language.English;
}
