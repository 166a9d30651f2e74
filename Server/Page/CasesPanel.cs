using System.Text.Json.Nodes;
using PvcPlan.Cases;
using PvcPlan.Reports;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;
using PvcPlan.Reports.WhatIf;
using PvcPlan.Server.Studies;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server.Page;

/// <summary>The parts of the page that change while it is open.</summary>
internal sealed class CasesPanel(DeskState state, ServeSettings settings)
{
    private readonly Run<PlanView> _base = state.Study.Base;

    /// <summary>The parts by their ids, and the line on each open run.</summary>
    /// <param name="knownAnswers">The key of the ranking that the page has. That large part is sent only if it is new.</param>
    public JsonObject Update(string? knownAnswers)
    {
        var stage = state.Study.Stage;

        // A run may end at any moment, and must then be in just one of the two lists.
        var open = state.Cases.Where(own => own.Answer is null).ToList();
        var done = state.Cases.Except(open).ToList();
        var answers = $"{stage}:{done.Count}:{done.Aggregate(0, (hash, own) => HashCode.Combine(hash, own.Id))}";
        var parts = new JsonObject { ["file"] = FileNews(), ["open"] = Open(open) };
        if (answers != knownAnswers)
        {
            parts["answers"] = Answers(done);
        }

        var progress = open.Where(own => own.Run.IsOpen).Select(own => Line($"progress-{own.Id}", own.Run.Progress));
        return new()
        {
            ["stage"] = stage,
            ["answers"] = answers,
            ["parts"] = parts,
            ["progress"] = new JsonObject(_base.IsOpen ? progress.Prepend(Line("progress-base", _base.Progress)) : progress),
        };
    }

    private static string Html(Action<Markup> add)
    {
        var page = new Markup();
        add(page);
        return page.ToString();
    }

    private static void AddButton(Markup page, string action, string label) =>
        page.Add($"""<button type="button" id="do-{action.Replace('/', '-')}" data-post="{action}">{label}</button>""");

    private KeyValuePair<string, JsonNode?> Line(string id, PlanProgress? progress) => new(id, progress switch
    {
        null => Say($"Waiting"),
        { Cost: { } cost, Gap: { } gap } when state.Study.Plant.Sells =>
            Say($"Planning: profit {Wording.Number(-cost)}, gap {Wording.Gap(gap)}"),
        { Cost: { } cost, Gap: { } gap } => Say($"Planning: cost {Wording.Number(cost)}, gap {Wording.Gap(gap)}"),
        _ => Say($"Planning"),
    });

    private string FileNews() => Html(page =>
    {
        var (saved, mistakes) = state.Watch.Look();
        var file = Path.GetFileName(settings.PlantPath);
        if (mistakes is not null)
        {
            var heading = Say($"{file} was saved with mistakes. The page still shows the plant as it was.");
            AddNews(page, heading, mistakes.Problems.Select(problem => problem.ToString()), offersToPlan: false);
        }
        else if (saved is not null)
        {
            AddNews(page, Say($"{file} or one of its tables was saved. The page still shows the plant as it was."), saved.Warnings, true);
        }
        else if (_base.Failure is { } failure)
        {
            AddNews(page, Say($"No plan was found for the plant as it stands."), failure.Split('\n'), offersToPlan: true);
        }
        else if (state.Study.Loaded.Warnings is [_, ..] warnings)
        {
            AddNews(page, Say($"Reading {file} gave warnings."), warnings, offersToPlan: false);
        }
    });

    private static void AddNews(Markup page, string heading, IEnumerable<string> lines, bool offersToPlan)
    {
        page.Add($"""<div class="news"><strong>{heading}</strong>""");
        if (offersToPlan)
        {
            AddButton(page, "plan-again", Say($"Plan again"));
        }

        page.Add($"<ul>");
        lines.ToList().ForEach(line => page.Add($"<li>{line}</li>"));
        page.Add($"</ul></div>");
    }

    private string Open(List<PageCase> cases) => Html(page =>
    {
        if (_base.IsOpen)
        {
            page.Add($"""<li><b>{Say($"Base")}</b><span id="progress-base"></span>""");
            AddButton(page, "stop", Say($"Stop at the best plan so far"));
            page.Add($"</li>");
        }

        foreach (var (id, asked, run) in cases)
        {
            page.Add($"<li><b>{asked.Name}<small>{CaseColumns.Describe(asked)}</small></b>");
            if (run.IsCancelled || run.Failure is not null)
            {
                page.Add($"<span>{(run.IsCancelled ? Say($"Cancelled") : run.Failure)}</span>");
                AddButton(page, $"cases/{id}/restart", Say($"Plan again"));
                AddButton(page, $"cases/{id}/remove", Say($"Remove"));
            }
            else
            {
                page.Add($"""<span id="progress-{id}"></span>""");
                AddButton(page, $"cases/{id}/cancel", Say($"Cancel"));
            }

            page.Add($"</li>");
        }
    });

    private string Answers(List<PageCase> done) => Html(page =>
    {
        if (_base.Result is { } baseline)
        {
            new RankingSection(page, new(baseline, done.ConvertAll(own => own.Answer!)), own => AddLinks(page, own)).Add();
        }
    });

    private void AddLinks(Markup page, CaseView? own)
    {
        var folder = own is null ? "base" : $"cases/{own.Number}";
        var hasPlan = own is null or { View: not null };
        if (own is not null && hasPlan && settings.Kinds.HasFlag(OutputKinds.Html))
        {
            page.Add($"""<a id="{folder}/report" href="{folder}/{PlanOutputs.ReportName}" target="_blank">{Say($"Report", "link")}</a>""");
        }

        AddDownload("plan.xlsx", hasPlan && settings.Kinds.HasFlag(OutputKinds.Xlsx));
        AddDownload(PlanOutputs.PlanName, hasPlan && settings.Kinds.HasFlag(OutputKinds.Json));
        if (own is not null)
        {
            AddDownload("plant.xlsx", isOffered: true);
            AddDownload("plant.json", isOffered: true);
            AddButton(page, $"{folder}/remove", Say($"Remove"));
        }

        void AddDownload(string name, bool isOffered)
        {
            if (isOffered)
            {
                var label = name.StartsWith("plant", StringComparison.Ordinal)
                    ? Say($"Changed plant ({Path.GetExtension(name)})")
                    : Say($"Plan ({Path.GetExtension(name)})");
                page.Add($"""<a id="{folder}/{name}" href="{folder}/{name}" download>{label}</a>""");
            }
        }
    }
}
