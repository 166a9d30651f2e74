using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Demands;

/// <summary>Knows the headings of a demand table.</summary>
internal static partial class DemandHeadings
{
    public static bool IsGrade(Cell cell) => Is(Grade(), cell) || Halves(cell).Any(half => Grade().IsMatch(Labels.Key(half)));

    public static bool IsAmount(Cell cell) => Is(Amount(), cell);

    /// <summary>The two headings of a corner such as <c>Grade / Week</c>.</summary>
    public static string[] Halves(Cell cell) =>
        Labels.SplitUnit(cell.Text).Name.Split(['/', '\\', '／', '\n'], StringSplitOptions.TrimEntries);

    /// <summary>Under a known heading, whatever stands in brackets has to be the unit.</summary>
    public static IEnumerable<StatedUnit> UnitIn(Cell heading) =>
        UnitSearch.InHeading(heading, IsGrade(heading) || IsAmount(heading) ? Certainty.Sure : Certainty.IfUnit)
            .Where(unit => TimeHeadings.GrainOf(unit.Text.Trim('/', ' ')) is null || !Halves(heading).Contains(unit.Text.Trim('/', ' ')));

    private static bool Is(Regex heading, Cell cell) =>
        cell.Value is string text && text.Any(char.IsLetter)
        && UnitSearch.Endings(text).Select(ending => ending.Name).Prepend(Labels.SplitUnit(text).Name)
            .Any(name => heading.IsMatch(Labels.Key(name)));

    [GeneratedRegex("^((pvc)?(grade|product|sorte|produkt)(s|n|e)?(name)?|artikel|(产品)?(牌号|型号)|品种|品名|产品(名称)?)$")]
    private static partial Regex Grade();

    [GeneratedRegex("^(demands?|amount|quantity|qty|tonnes|tons|value|volume|orders|bedarf|menge|nachfrage|absatz|需求量?|数量|销量|订单量"
        + "|订货吨数)t?$")]
    private static partial Regex Amount();
}
