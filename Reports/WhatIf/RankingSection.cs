using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.WhatIf;

/// <summary>The cases beside the base, best first, each with its proven range and what moved.</summary>
/// <param name="page">Where it goes.</param>
/// <param name="view">The base, and the cases that are done.</param>
/// <param name="addLinks">Adds what can be done with a case, or with the base for null.</param>
internal sealed class RankingSection(Markup page, WhatIfView view, Action<CaseView?> addLinks)
{
    private const int MostUnits = 8;

    private readonly double[] _reach =
        [0, .. view.Cases.SelectMany(own => new[] { own.Change, own.Range.Low, own.Range.High }).OfType<double>()];

    public void Add()
    {
        string[] headings = [Say($"Case"), view.TotalHeading, Say($"Change", "amount"), Say($"Proven range"), Say($"What is proven")];
        page.Add($"""<div class="table"><table id="cases"><thead><tr>""");
        Array.ForEach(headings, heading => page.Add($"""<th scope="col">{heading}</th>"""));
        page.Add($"""</tr></thead><tbody class="base"><tr>""");
        page.Add($"""<th scope="row">{Say($"Base")}<small>{Say($"The plant as it stands")}</small></th>""");
        AddCell(headings[1], Wording.Number(view.BaseTotal));
        page.Add($"""<td></td><td></td><td>{view.Base.Findings.Nearness().Answer}</td></tr><tr><td colspan="5"><p class="links">""");
        addLinks(null);
        page.Add($"</p></td></tr></tbody>");
        foreach (var own in CaseView.Ranked(view.Cases))
        {
            AddCase(own, headings);
        }

        page.Add($"</table></div>");
        if (view.Cases.Count > 0)
        {
            var overlap = Say($"Cases whose ranges overlap may rank otherwise at a smaller gap.");
            page.Add($"""<p class="note">{Prose.Sentences(view.Explanation, overlap)}</p>""");
        }
    }

    private void AddCell(string heading, string text, string kind = "") =>
        page.Add($"""<td class="{kind}" data-label="{heading}">{text}</td>""");

    private void AddCase(CaseView own, string[] headings)
    {
        var tone = own.ProvenSign < 0 ? "better" : own.ProvenSign > 0 || own.View is null ? "worse" : "level";
        page.Add($"""<tbody id="case-{own.Number}" class="{tone}"><tr><th scope="row">{own.Name}<small>{own.Changes}</small></th>""");
        AddCell(headings[1], own.Total is { } total ? Wording.Number(total) : "–");
        AddCell(headings[2], own.Change is { } change ? CaseView.Signed(change) : "–", "change");
        page.Add($"""<td data-label="{headings[3]}">{own.RangeText}""");
        AddBar(own);
        page.Add($"""</td><td class="verdict">{own.Verdict}<small>{Remark(own)}</small></td></tr><tr><td colspan="5"><p class="links">""");
        addLinks(own);
        page.Add($"</p>");
        if (own.Moved is { } moved)
        {
            page.Add($"""<details id="moved-{own.Number}"><summary id="open-{own.Number}">{Summary(moved)}</summary>""");
            page.Add($"""<div class="pair even">""");
            AddMoved($"costs-{own.Number}", Say($"Cost lines"), moved.CostLines);
            AddMoved($"trade-{own.Number}", Say($"Deliveries, purchases and sales"), moved.Trade);
            AddMoved($"equipment-{own.Number}", Say($"Equipment", "cases"), moved.Equipment);
            AddMoved($"units-{own.Number}", Say($"The units that moved most"), [.. moved.Units.Take(MostUnits)]);
            page.Add($"</div></details>");
        }

        page.Add($"</td></tr></tbody>");
    }

    private static string Remark(CaseView own) =>
        own.Result.Cause ?? (own.Result.Plan is { Status: not PlanStatus.GapReached, Gap: { } gap } plan
            ? Prose.Sentences(Wording.Status(plan.Status), Say($"Its gap is {Wording.Gap(gap)}."))
            : "");

    private static string Summary(Movements moved)
    {
        var lines = moved.CostLines.Take(3).Select(line => $"{Wording.Lower(line.Name)} {CaseView.Signed(line.Difference)}");
        return moved.CostLines.Count == 0 ? Say($"What moved: no cost line") : Say($"What moved: {Prose.Clauses(lines)}");
    }

    // All bars share a scale. The dark part is the proven range.
    private void AddBar(CaseView own)
    {
        var (least, width) = (_reach.Min(), _reach.Max() - _reach.Min());
        if (own.Change is not { } change || width == 0)
        {
            return;
        }

        page.Add($"""<span class="bar" aria-hidden="true">""");
        AddPart("size", Math.Min(0, change), Math.Max(0, change));
        AddPart("zero", 0, 0);
        AddPart("range", own.Range.Low ?? change, own.Range.High ?? change);
        page.Add($"</span>");

        void AddPart(string part, double from, double to) =>
            page.Add($"""<i class="{part}" style="left:{Percent(from - least)}%;width:{Percent(to - from)}%"></i>""");

        double Percent(double length) => Math.Round(100 * length / width, 2);
    }

    private void AddMoved(string id, string caption, List<Movement> moved)
    {
        if (moved.Count > 0)
        {
            page.Table(id, caption, ["", Say($"Base"), Say($"Case"), Say($"Change", "amount")], moved.Select(string[] (own) =>
            [
                own.Unit.Length > 0 ? Say($"{own.Name}, {own.Unit}", "cases") : own.Name,
                Wording.Number(own.Base), Wording.Number(own.Case), CaseView.Signed(own.Difference),
            ]));
        }
    }
}
