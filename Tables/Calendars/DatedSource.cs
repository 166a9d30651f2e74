using System.Text.Json.Nodes;

namespace PvcPlan.Tables.Calendars;

/// <summary>A series that came from a table by date. Its list fits one horizon, whereas its dates fit any.</summary>
/// <param name="Owner">The field's object.</param>
/// <param name="Key">The field.</param>
/// <param name="IsInPlantFile">Whether the table is a sheet of the plant's own workbook.</param>
/// <param name="Form">The series as a plant file gives it by date. Null if that says no more than the list.</param>
internal sealed record DatedSource(JsonObject Owner, string Key, bool IsInPlantFile, Func<JsonObject?> Form);
