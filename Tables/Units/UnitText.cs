using System.Globalization;
using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Units;

/// <summary>Reads a unit as people write it: <c>ct/kWh</c>, <c>万元/吨</c>, <c>in 1000 t</c>, <c>EUR per tonne</c>.</summary>
internal static partial class UnitText
{
    private const int MostCharacters = 60;

    /// <summary>Null unless all of the text is a unit, apart from a remark such as "net".</summary>
    public static UnitOfMeasure? Parse(string text)
    {
        // Alone, these letters more often name a zone or a product.
        if (text.Length > MostCharacters || text.ToLowerInvariant() is "a" or "c" or "l" or "m" or "p" or "s")
        {
            return null;
        }

        var unit = UnitOfMeasure.Multiple(1);
        var words = 0;
        var isPer = false;
        var awaitsWord = false;
        var plain = Inverse().Replace(Remark().Replace(Labels.Fold(text), ""), "/$1");
        foreach (Match token in Tokens().Matches(PerHourSquared().Replace(plain, "/h/h")))
        {
            if (token.Groups["per"].Success)
            {
                isPer = awaitsWord = true;
            }
            else if (isPer && token.Groups["each"].Success)
            {
                awaitsWord = false;
            }
            else if (PartOf(token, isPer) is { } part)
            {
                unit = isPer ? unit.Per(part) : unit.Times(part);
                awaitsWord = false;
                words++;
            }
            else if (!token.Groups["filler"].Success)
            {
                return null;
            }
        }

        return words == 0 || awaitsWord ? null : unit;
    }

    /// <summary>The words, numbers and signs of a text in lower case. Chinese is parted into known words and single characters.</summary>
    [GeneratedRegex("""
        (?<per> / | 每 | (per|pro|je)(?!\p{Ll}) )
        | (?<each> (period|periode|start|stop|batch|charge|shift)(?!\p{Ll}) | 周期|时段|期|次|批|釜|班 )
        | (?<filler> (in|en|of|de|metric|x|us(?!\$)|el?|pvc|vcm|coal|carbide|chlorine|product|output)(?!\p{Ll}) | 标准?煤 | 电石 )
        | (?<power> 10(\^|\*\*)(?<digit>[0-9]) | 1e\+?0?(?<digit>[0-9]) | 10(?<digit>[³⁴⁶]) )
        | (?<number> [0-9]+([.,'\ ][0-9]{3}(?![0-9]))*([.,][0-9]+)? (s(?!\p{Ll}))? )
        | (us|a|c|r)\$ | t€ | miles\ de | n?m[3³] | \p{Ll}+
        | [千兆吉]?瓦时? | 千克 | 公[斤吨] | [兆吉]焦 | 小时 | 分钟 | 季度 | 人民币 | [欧美日]元 | 欧分 | 英镑 | 立方米
        | [^\s_.·•*×'()\[\]【】-]
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    public static partial Regex Tokens();

    private static UnitOfMeasure? PartOf(Match token, bool isPer)
    {
        if (token.Groups["power"].Success)
        {
            return UnitOfMeasure.Multiple(Math.Pow(10, CharUnicodeInfo.GetDigitValue(token.Groups["digit"].Value[0])));
        }

        if (!token.Groups["number"].Success)
        {
            return UnitWords.Find(token.Value);
        }

        // 1000 t, '000 t, 10 kt and "per 100 kg" are units. 100 t and 1500 t are amounts.
        var digits = string.Concat(token.Value.Where(char.IsAsciiDigit));
        var zeros = digits.Length - (digits[0] == '1' ? 1 : 0);
        var isMultiple = zeros >= 3 || (isPer && digits[0] == '1') || (digits == "10" && token.NextMatch().Value is "k" or "kt");
        return isMultiple && digits.EndsWith(new string('0', zeros), StringComparison.Ordinal)
            ? UnitOfMeasure.Multiple(Math.Pow(10, zeros))
            : null;
    }

    [GeneratedRegex(@"(,(?![0-9])|;|[ (](net|gross|netto|brutto|(incl|excl|inkl|exkl|zzgl)\w*|ex|ohne|without|w/o)\b|不?含税).*$")]
    private static partial Regex Remark();

    // The scientific way to write "per": t h-1.
    [GeneratedRegex(@"[ ·.](\p{L}+)(\^?-1(?![0-9])|⁻¹)")]
    private static partial Regex Inverse();

    // A ramp: t/h².
    [GeneratedRegex(@"/ ?h(²|\^?2)$")]
    private static partial Regex PerHourSquared();
}
