using System.Text.Json;
using PvcPlan.PlanFiles;
using PvcPlan.Reports.Csv;

namespace PvcPlan.Reports;

/// <summary>The comparison for programs: comparison.json and comparison.csv.</summary>
internal static class ComparisonFiles
{
    private const int Format = 1;

    public static void WriteCsv(Stream stream, ComparisonSummary summary)
    {
        using var table = new CsvTable(stream, "line,integrated,separate,saving,percent");
        foreach (var row in summary.Rows)
        {
            table.Text(row.Key).End(row.Integrated, row.Separate, row.Saving, 100 * row.Share ?? double.NaN);
        }
    }

    public static void WriteJson(Stream stream, Plant plant, ComparisonSummary summary)
    {
        using var json = new Utf8JsonWriter(stream, PlanWriter.Options);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("plant", plant.Name);
        json.WriteString("currency", plant.Currency);
        WriteSaving(json, summary);
        json.WriteStartObject("lines");
        foreach (var row in summary.Rows)
        {
            json.WriteStartObject(row.Key);
            json.WriteNumber("integrated", row.Integrated);
            json.WriteNumber("separate", row.Separate);
            json.WriteNumber("saving", row.Saving);
            json.WriteNumberOrNull("percent", 100 * row.Share);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteStartObject("periods");
        json.WriteNumbers("integrated", summary.IntegratedByPeriod);
        json.WriteNumbers("separate", summary.SeparateByPeriod);
        json.WriteNumbers("saving", summary.SavingByPeriod);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteSaving(Utf8JsonWriter json, ComparisonSummary summary)
    {
        json.WriteStartObject("saving");
        json.WriteNumber("atLeast", summary.Total.Saving);
        json.WriteNumberOrNull("atMost", summary.MostSaving);
        json.WriteStrings("mainLines", summary.MainLines.Select(line => line.Key));
        json.WriteIntegers("mainPeriods", summary.MainPeriods.Select(period => period + 1));
        json.WriteEndObject();
    }
}
