using Microsoft.AspNetCore.Http;
using PvcPlan.Loading;
using PvcPlan.Reports;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.WhatIf;
using PvcPlan.Server.Studies;
using PvcPlan.Tables;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Server.Web;

/// <summary>The files that the page offers. Each is made in memory, so no request reaches the disk.</summary>
internal sealed class Downloads(Desk desk, ServeSettings settings)
{
    public static IResult Html(Action<Stream> write) => Results.Bytes(Bytes(write), "text/html; charset=utf-8");

    public IResult Cases() => File("cases.xlsx", stream => WhatIfWorkbook.WriteCases(stream, desk.State.Cases.Select(own => own.Case)));

    public IResult Comparison()
    {
        var state = desk.State;
        List<CaseView> answers = [.. state.Cases.Select(own => own.Answer).OfType<CaseView>()];
        return state.Study.Base.Result is { } baseline
            ? File("whatif.xlsx", stream => WhatIfWorkbook.Write(stream, new(baseline, answers)))
            : Actions.Gone;
    }

    public IResult OfBase(string name) => OfPlan(desk.State.Study.Base.Result, name, name);

    public IResult OfCase(int id, string name)
    {
        var state = desk.State;
        if (state.Cases.Find(own => own.Id == id) is not { } found)
        {
            return Actions.Gone;
        }

        var saved = $"{FileName(found.Case.Name)}-{name}";
        return name switch
        {
            "plant.json" => File(saved, stream => PlantText.Write(stream, Changed().Json)),
            "plant.xlsx" => File(saved, stream => WorkbookWriter.Write(stream, WorkbookDraft.Of(Changed(), settings.Language))),
            _ => OfPlan(found.Answer?.View, name, saved),
        };

        PlantDocument Changed() => state.Study.Source.DocumentOf(found.Case);
    }

    private static string FileName(string text)
    {
        const int longest = 60;
        var words = string.Concat(text.Take(longest).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '));
        return string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("case"));
    }

    private static IResult File(string name, Action<Stream> write) => Results.File(Bytes(write), "application/octet-stream", name);

    private static byte[] Bytes(Action<Stream> write)
    {
        using var memory = new MemoryStream();
        write(memory);
        return memory.ToArray();
    }

    private IResult OfPlan(PlanView? view, string name, string saved)
    {
        var output = PlanOutputs.All.FirstOrDefault(own => own.Name == name && settings.Kinds.HasFlag(own.Kind));
        if (view is null || output is null)
        {
            return Actions.Gone;
        }

        return output.Kind == OutputKinds.Html ? Html(Write) : File(saved, Write);

        void Write(Stream stream) => output.Write(stream, view);
    }
}
