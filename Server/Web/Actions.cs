using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PvcPlan.Cases;
using PvcPlan.Server.Page;
using PvcPlan.Server.Studies;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server.Web;

/// <summary>The page, and what it asks of the server. An action answers with plain text for the planner, or with none.</summary>
internal sealed class Actions(Desk desk, ServeSettings settings)
{
    public static IResult Gone => Results.Text(Say($"This is no longer on the page."), statusCode: StatusCodes.Status404NotFound);

    public void MapTo(IEndpointRouteBuilder routes)
    {
        Get("/", _ => Downloads.Html(stream => LivePage.Write(stream, desk.State, settings)));
        Get("/state", request => Json(new CasesPanel(desk.State, settings).Update(request.Query["answers"])));
        Get("/fields", request => Json(CaseForm.FieldsOf(request.Query["item"].ToString(), desk.State.Study.Source)));
        routes.MapPost("/cases", async context => await (await AddAsync(context.Request)).ExecuteAsync(context));
        Post("/limits/{number:int}", AddLimit);
        Post("/cases/{number:int}/cancel", request => Done(desk.Cancel(Number(request))));
        Post("/cases/{number:int}/restart", request => Done(desk.Restart(Number(request))));
        Post("/cases/{number:int}/remove", request => Done(desk.Remove(Number(request))));
        Post("/plan-again", _ => Do(desk.PlanAgain));
        Post("/stop", _ => Do(desk.State.Study.Base.Cancel));

        var downloads = new Downloads(desk, settings);
        Get("/cases.xlsx", _ => downloads.Cases());
        Get("/whatif.xlsx", _ => downloads.Comparison());
        Get("/base/{name}", request => downloads.OfBase($"{request.RouteValues["name"]}"));
        Get("/cases/{number:int}/{name}", request => downloads.OfCase(Number(request), $"{request.RouteValues["name"]}"));

        void Get(string path, Func<HttpRequest, IResult> answer) => routes.MapGet(path, Handler(answer));

        void Post(string path, Func<HttpRequest, IResult> answer) => routes.MapPost(path, Handler(answer));
    }

    // Handlers with bound parameters would be compiled at each start, which takes longer than a plan.
    private static RequestDelegate Handler(Func<HttpRequest, IResult> answer) => context => answer(context.Request).ExecuteAsync(context);

    private static int Number(HttpRequest request) => Convert.ToInt32(request.RouteValues["number"], CultureInfo.InvariantCulture);

    private static IResult Json(JsonNode node) => Results.Text(node.ToJsonString(), "application/json; charset=utf-8");

    private static IResult Done(bool wasFound) => wasFound ? Results.NoContent() : Gone;

    private static IResult Do(Action action)
    {
        action();
        return Results.NoContent();
    }

    private async Task<IResult> AddAsync(HttpRequest request)
    {
        var boxes = await JsonSerializer.DeserializeAsync<Dictionary<string, string?>>(request.Body) ?? [];
        List<string> notices = [];
        var asked = TypedChange.Read(boxes, desk.State.Study.Source.Editor, notices.Add);

        // A case that is named after its one change would belie that name if the change were made twice.
        desk.Add(asked, replaces: asked.Name == CaseColumns.Describe(asked), notices.Add);
        return Results.Text(string.Join('\n', notices));
    }

    // The number is a place in one plan's list of limits, so it holds only for the stage that the page shows.
    private IResult AddLimit(HttpRequest request)
    {
        var state = desk.State;
        var isCurrent = request.Query["stage"] == state.Study.Stage;
        return isCurrent && state.Study.Base.Result?.Findings.Limits.ElementAtOrDefault(Number(request)) is { } limit
            ? Do(() => desk.Add(LimitCase.Of(limit, state.Study.Source), replaces: true, _ => { }))
            : Gone;
    }
}
