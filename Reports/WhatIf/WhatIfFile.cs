using System.Text.Json;
using PvcPlan.PlanFiles;

namespace PvcPlan.Reports.WhatIf;

/// <summary>whatif.json, for programs. Its cases stand in the order given, and its figures are always of cost.</summary>
internal static class WhatIfFile
{
    public const string Name = "whatif.json", CasesKey = "cases", PlantHashKey = "plantSha256";

    private const int Format = 1;

    /// <param name="plantHashOf">Of the file that holds a case's plant.</param>
    public static void Write(Stream stream, WhatIfView view, Func<CaseView, string> plantHashOf)
    {
        using var json = new Utf8JsonWriter(stream, PlanWriter.Options);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("plant", view.Base.Plant.Name);
        json.WriteString("currency", view.Base.Currency);
        json.WriteStartObject("base");
        WritePlan(json, view.Base.Plan);
        json.WriteEndObject();
        json.WriteObjects(CasesKey, view.Cases, own =>
        {
            json.WriteString("name", own.Name);
            WritePlan(json, own.Result.Plan);
            json.WriteNumberOrNull("change", own.Result.Change);
            json.WriteNumberOrNull("changeAtLeast", own.Result.ChangeAtLeast);
            json.WriteNumberOrNull("changeAtMost", own.Result.ChangeAtMost);
            if (own.Result.Cause is { } cause)
            {
                json.WriteString("cause", cause);
            }

            json.WriteString(PlantHashKey, plantHashOf(own));
        });
        json.WriteEndObject();
    }

    private static void WritePlan(Utf8JsonWriter json, Plan? plan)
    {
        json.WriteString("status", plan is null ? "no-plan" : PlanWriter.Word(plan.Status));
        json.WriteNumberOrNull("cost", plan?.Cost);
        json.WriteNumberOrNull("lowerBound", plan?.LowerBound);
    }
}
