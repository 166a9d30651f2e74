using System.Text;
using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>report.html: one file with its style, scripts and figures inside.</summary>
internal static class ReportPage
{
    /// <summary>The browser itself then refuses any request, whatever the page holds.</summary>
    private const string NoNetwork = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

    private static readonly string[] Scripts = ["words.js", "style.js", "charts.js", "grids.js", "gantt.js", "units.js", "page.js"];
    private static readonly ScriptWords ScriptWords = new(Scripts.Select(ReadAsset));

    /// <summary>For a page that ranks cases.</summary>
    public static string CasesStyle => ReadAsset("cases.css");

    public static void WritePlan(Stream stream, PlanView view)
    {
        var body = new Markup();
        AddPlan(body, view);
        Write(stream, view.Plant, Wording.Method(view.Plan.Method), body, new());
    }

    public static void AddPlan(Markup body, PlanView view)
    {
        SummarySection.Add(body, view);
        AddDetails(body, view);
    }

    public static void WriteComparison(Stream stream, PlanView integrated, PlanView separate, ComparisonSummary summary)
    {
        var body = new Markup();
        ComparisonSection.Add(body, integrated, separate, summary);
        AddDetails(body, integrated);
        Write(stream, integrated.Plant, Say($"Planned as one plant, against department by department"), body, new());
    }

    private static void AddDetails(Markup body, PlanView view)
    {
        TradeSections.AddDemand(body, view);
        GanttSection.Add(body, view);
        ReactorSection.Add(body, view);
        UnitSection.Add(body, view);
        ElectricitySection.Add(body, view);
        TradeSections.AddStocks(body, view);
        TradeSections.AddPurchases(body, view);
        SalesSection.Add(body, view);
        ProofSections.AddPrices(body, view);
        ProofSections.AddRun(body, view);
    }

    private static string ReadAsset(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static void Write(Stream stream, Plant plant, string subtitle, Markup body, PageExtras extras)
    {
        var policy = extras.CallsItsServer ? $"{NoNetwork}; connect-src 'self'" : NoNetwork;
        Put(Markup.Escape(
            $"""
            <!DOCTYPE html>
            <html lang="{Words.Tag}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}"><link rel="icon" href="data:,">
            <title>{Say($"{plant.Name}: production plan")}</title>
            """));
        Embed("<style>", "report.css", $"{string.Concat(extras.Styles)}</style></head>");
        var dates = string.Join(',', Enumerable.Range(0, plant.Periods).Select(PeriodTimes.Of(plant).DateOf).OfType<string>());
        Put(Markup.Escape($"""<body data-periods="{plant.Periods}" data-dates="{dates}">"""));
        Put(Markup.Escape($"""<header><h1>{plant.Name}</h1><p>{subtitle}</p></header><nav>"""));
        body.Sections.ForEach(section => Put(Markup.Escape($"""<a href="#{section.Id}">{section.Title}</a>""")));
        Put(Markup.Escape($"</nav><main><noscript><p>{Say($"The charts need JavaScript.")}</p></noscript>\n") + body);
        Put($"</main><footer>{Say($"Made by pvcplan. Charts by plotly.js, © Plotly, Inc., under the MIT licence.")}</footer>\n");

        // The scripts come last, so that the first screen shows before the charting library is read.
        Array.ForEach(extras.Scripts, script => Put($"<script>{script}</script>\n"));
        if (body.HasCharts)
        {
            Embed("<!--\n", "plotly-licence.txt", "-->\n");
            Put(ScriptWords.Element());
            Array.ForEach(["plotly.js", .. Scripts], script => Embed("<script>", script, "</script>\n"));
        }

        Put("</body></html>\n");

        void Put(string html) => stream.Write(Encoding.UTF8.GetBytes(html));

        void Embed(string before, string asset, string after)
        {
            using var content = typeof(ReportPage).Assembly.GetManifestResourceStream(asset)!;
            Put(before);
            content.CopyTo(stream);
            Put(after);
        }
    }
}
