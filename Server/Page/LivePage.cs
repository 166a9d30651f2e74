using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;
using PvcPlan.Server.Studies;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server.Page;

/// <summary>The one page: the cases on top, and under them the base's report.</summary>
internal static class LivePage
{
    private static readonly PageExtras Extras = new()
    {
        Styles = [ReportPage.CasesStyle, Asset("live.css")],
        Scripts = [Asset("live.js")],
        CallsItsServer = true,
    };

    public static void Write(Stream stream, DeskState state, ServeSettings settings)
    {
        // The stage is read first. If the base ends meanwhile, the page is only loaded once more.
        var stage = state.Study.Stage;
        var baseline = state.Study.Base.Result;
        var body = new Markup();
        body.Section("whatif", Say($"What if"), () =>
        {
            body.Add(
                $"""
                <div id="file" role="status" data-stage="{stage}" data-more="{Say($"Try 10 % more")}"
                 data-offline="{Say($"pvcplan does not answer. Start pvcplan serve again, and open the address that it prints.")}"></div>
                """);
            if (baseline is not null)
            {
                CaseForm.Add(body, state.Study.Source);
            }

            body.Add($"""<p id="message" role="alert"></p><ul id="open"></ul><div id="answers"></div><p class="links all">""");
            body.Add($"""<a href="cases.xlsx" download>{Say($"Download the table of cases")}</a>""");
            if (baseline is not null)
            {
                body.Add($"""<a href="whatif.xlsx" download>{Say($"Download the comparison")}</a></p><h2>{Say($"The base")}</h2>""");
            }
        });
        if (baseline is not null)
        {
            ReportPage.AddPlan(body, baseline);
        }

        ReportPage.Write(stream, state.Study.Plant, Wording.Method(settings.Options.Method), body, Extras);
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(LivePage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
