using System.Text.Json.Nodes;
using PvcPlan.Cases;
using PvcPlan.Languages;
using PvcPlan.PlantFiles;
using PvcPlan.Reports.Html;
using PvcPlan.Tables.Cases;
using PvcPlan.Tables.Format;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server.Page;

/// <summary>The form that adds a case, and the fields that it offers for an item.</summary>
internal static class CaseForm
{
    public static void Add(Markup page, BasePlant source)
    {
        var times = PeriodTimes.Of(source.Plant);
        var first = times.IsDated ? WrittenTime.Of(times.FirstDay) : "1";
        var last = times.IsDated ? WrittenTime.Of(times.LocalStart(times.Count).PlusSeconds(-1).Date) : $"{times.Count}";
        var when = times.IsDated ? Say($"date or period") : Say($"period", "box");
        page.Add($"""<form id="add" autocomplete="off"><label class="wide">{Say($"Item", "box")}<select name="item">""");
        AddItems(page, source.Editor.Items);
        page.Add($"""</select></label><label class="wide">{Say($"Field", "box")}<select name="field"></select></label>""");
        page.Add($"""<label>{Say($"Change", "box")}<select name="change">""");
        foreach (var kind in Enum.GetValues<ChangeKind>().Reverse())
        {
            page.Add($"""<option value="{CaseColumns.Key(kind)}">{CaseColumns.Word(kind)}</option>""");
        }

        page.Add($"</select></label>");
        AddBox(CaseColumns.Value, Say($"Value", "box"), "", "");
        AddBox(CaseColumns.From, Say($"From ({when})"), first, "");
        AddBox(CaseColumns.To, Say($"To ({when})"), last, "");
        AddBox(CaseColumns.Case, Say($"Name of the case"), Say($"a new name, or a case to add to"), "wide");
        page.Add($"""<button type="submit">{Say($"Plan this case")}</button><p id="hint" class="note"></p></form>""");

        void AddBox(string name, string label, string example, string look) => page.Add(
            $"""<label class="{look}">{label}<input name="{name}" placeholder="{example}" maxlength="{PageLimits.TextLength}"></label>""");
    }

    /// <summary>For each field its name, its label, a line on what it holds, and the kinds of change and the boxes that suit it.</summary>
    public static JsonArray FieldsOf(string item, BasePlant source) =>
    [
        .. source.Editor.Offer(item).Select(offered => new JsonObject
        {
            ["name"] = offered.Field.Name,
            ["label"] = offered.Field.HeadingIn(Words.Language),
            ["hint"] = Hint(offered.Field, offered.Value, source),
            ["changes"] = new JsonArray([.. KindsFor(offered.Field.Field, offered.Value).Select(kind => (JsonNode)CaseColumns.Key(kind))]),
            ["hasDates"] = offered.Field.Field.Type is FieldType.Series or FieldType.Periods,
            ["hasValue"] = offered.Field.Field.Type != FieldType.Periods,
        }),
    ];

    private static void AddItems(Markup page, PlantItems items)
    {
        foreach (var sector in items.All.GroupBy(item => item.Sector))
        {
            var name = ShownNames.Sector(sector.Key);
            page.Add($"""<optgroup label="{name}">""");
            foreach (var item in sector.Where(item => !item.IsSector).DistinctBy(item => item.Name))
            {
                page.Add($"""<option value="{items.ShortestName(item)}">{CaseColumns.ShownItem(item.Name)}</option>""");
            }

            page.Add($"""<option value="{sector.Key}/*">{Say($"everything in {name}")}</option>""");
            page.Add($"""<option value="{sector.Key}">{Say($"the sector {name}")}</option></optgroup>""");
        }
    }

    private static ChangeKind[] KindsFor(Field field, JsonNode? now) => field.Type switch
    {
        FieldType.Periods => [ChangeKind.Add, ChangeKind.Set],
        FieldType.Text or FieldType.Date or FieldType.Flag => [ChangeKind.Set],
        _ when now is not null => [ChangeKind.Times, ChangeKind.Add, ChangeKind.Set],
        _ when field.Default is < double.PositiveInfinity || field is { IsAmount: true, Default: null } => [ChangeKind.Set, ChangeKind.Add],
        _ => [ChangeKind.Set],
    };

    private static string Hint(ItemField offered, JsonNode? now, BasePlant source)
    {
        var field = offered.Field;
        var item = CaseColumns.ShownItem(offered.Item.Name);
        var unit = offered.MeasureIn(source.Plant.Currency).Name;
        var values = field.Type == FieldType.Series ? now.AsNumbers() : null;
        var holds = (now.AsNumber() ?? values?.Min(), now.AsNumber() ?? values?.Max()) switch
        {
            ({ } least, { } most) when least == most => Say($"Now, for {item}: {Amount($"{least:0.######}")}."),
            ({ } least, { } most) => Say($"Now, for {item}: {least:0.###} to {Amount($"{most:0.###}")}."),
            _ when now is null && unit.Length > 0 => Say($"It is not given now. Its unit is {unit}."),
            _ => "",
        };
        return Prose.Sentences(Translate(field.Meaning), holds);

        string Amount(string number) => $"{number} {unit}".TrimEnd();
    }
}
