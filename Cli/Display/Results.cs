using PvcPlan.Reports;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.WhatIf;

namespace PvcPlan.Cli.Display;

/// <summary>What the commands print when they are done.</summary>
internal static class Results
{
    public static void PrintPlan(Plant plant, Plan plan, int frozenThrough)
    {
        PrintCosts(plant, plan.Costs);
        var view = new PlanView(plant, plan) { FrozenThrough = frozenThrough };
        MoneyTables.Of(view).ForEach(PrintTable);
        var findings = view.Findings;
        PrintNotes([Note("Gap", findings.Nearness()), Note("Shortage", findings.Demand()), Note("Limit", findings.Limit())]);
    }

    public static void PrintChanges(IReadOnlyList<string> changes) =>
        PrintParagraph([$"{Wording.ChangesTitle}:", .. changes.Select(change => $"  {change}")]);

    public static void PrintRolled(RolledPlant rolled, bool hasActuals)
    {
        Terminal.Print($"The next plant has {PlantOutline.Size(rolled.Plant)}.");
        if (hasActuals)
        {
            PrintParagraph(rolled.Differences.Count == 0
                ? ["The actuals are as planned."]
                : ["The actuals against the plan:", .. rolled.Differences.Select(difference => $"  {difference}")]);
        }

        PrintParagraph(["Written:", .. rolled.Files.Select(file => $"  {file}")]);
    }

    public static void PrintComparison(Plant plant, Comparison comparison)
    {
        var (integrated, separate) = (new PlanView(plant, comparison.Integrated), new PlanView(plant, comparison.Separate));
        var summary = new ComparisonSummary(integrated, separate);
        if (plant.Sells)
        {
            var lines = MoneyTables.Profit(comparison.Integrated.Costs).Zip(MoneyTables.Profit(comparison.Separate.Costs));
            TextTable.Print(
                [plant.Currency, "Integrated", "Separate"],
                lines.Select(line => (string[])[line.First.Label, Wording.Number(line.First.Amount), Wording.Number(line.Second.Amount)]));
            Terminal.Print();
        }

        TextTable.Print(
            [$"Cost, {plant.Currency}", "Integrated", "Separate", "Saving", "Share"],
            summary.Rows.Select(row => (string[])
            [
                row.Label, Wording.Number(row.Integrated), Wording.Number(row.Separate), Wording.Number(row.Saving),
                row.Share is { } share ? Wording.Percent(share, 2) : "-",
            ]));
        List<(string, string)> notes =
        [
            .. summary.Findings.Select((sentence, index) => (index == 0 ? "Saving" : "", sentence)),
            Note("Gap", integrated.Findings.Nearness()),
            Note("Shortage", integrated.Findings.Demand()),
        ];
        if (comparison.Separate.Status is PlanStatus.TimeLimit or PlanStatus.Interrupted)
        {
            notes.Add(("Caution", "The separate plan was cut short, so the saving may be overstated."));
        }

        PrintNotes(notes);
    }

    public static void PrintCases(WhatIfView view)
    {
        var ranked = CaseView.Ranked(view.Cases).ToList();
        var rows = ranked.Select(string[] (own) =>
        [
            own.Name, own.Total is { } total ? Wording.Number(total) : "-", own.Change is { } change ? CaseView.Signed(change) : "-",
            own.RangeText, own.Verdict,
        ]);
        TextTable.Print(
            ["Case", view.TotalHeading, "Change", "Proven range", "What is proven"],
            rows.Prepend(["Base", Wording.Number(view.BaseTotal), "", "", view.Base.Findings.Nearness().Answer]),
            endsInWords: true);
        var plans = ranked.Select(own => own.Result.Plan).Append(view.Base.Plan);
        if (plans.Count(plan => plan?.Status is PlanStatus.TimeLimit or PlanStatus.Interrupted) is > 0 and var cut)
        {
            PrintParagraph([$"{Wording.Count(cut, "plan was", "plans were")} cut short. Go by the ranges, which more time would narrow."]);
        }

        foreach (var alike in ranked.Where(own => own.Result.Cause is not null).GroupBy(own => own.Result.Cause!, own => own.Name))
        {
            PrintParagraph([$"{Wording.List([.. alike])}:", .. alike.Key.Split('\n').Select(line => $"  {line}")]);
        }
    }

    public static void PrintVerdict(Plant plant, Verdict verdict)
    {
        PrintCosts(plant, verdict.Costs);
        PrintParagraph(verdict.IsValid
            ? ["The plan keeps every rule."]
            : [$"The plan breaks {Wording.Count(verdict.Faults.Count, "rule", "rules")}:",
                .. verdict.Faults.Select(fault => $"  {fault}")]);
    }

    /// <summary>Names the files in the folder itself, and each folder below it once.</summary>
    public static void PrintFiles(string folder, IEnumerable<string> paths)
    {
        var entries = paths.Select(path => Path.GetRelativePath(folder, path))
            .Select(path => path.IndexOf(Path.DirectorySeparatorChar) is >= 0 and var end ? path[..(end + 1)] : path)
            .Distinct();
        PrintParagraph(["Written:", .. entries.Select(entry => $"  {Path.Combine(folder, entry)}")]);
    }

    private static void PrintCosts(Plant plant, Costs costs)
    {
        void Print(string heading, IEnumerable<(string Label, double Amount)> rows) =>
            TextTable.Print([heading, plant.Currency], rows.Select(row => (string[])[row.Label, Wording.Number(row.Amount)]));
        if (plant.Sells)
        {
            Print("Result", MoneyTables.Profit(costs));
            Terminal.Print();
        }

        (string Label, double Amount)[] further = [("Demand charge", costs.DemandCharge), ("Disposal", costs.Disposal)];
        Print("Cost",
        [
            ("Materials", costs.Materials), ("Coal", costs.Coal), ("Grid electricity", costs.Grid), ("Grid changes", costs.GridChange),
            ("Inventory", costs.Inventory), ("Switching", costs.Switching), ("Shortage", costs.Shortage),
            .. further.Where(line => line.Amount != 0), ("Total", costs.BeforeSales),
        ]);
    }

    private static void PrintTable(FigureTable table)
    {
        Terminal.Print();
        TextTable.Print(table.Headings, table.Rows.Select(row => row.Texts), endsInWords: table.Rows[0].Remark is not null);
    }

    private static (string Label, string Text) Note(string label, Finding finding) => (label, $"{finding.Answer}. {finding.Detail}");

    private static void PrintNotes(List<(string Label, string Text)> notes)
    {
        Terminal.Print();
        TextTable.PrintNotes(notes);
    }

    private static void PrintParagraph(IEnumerable<string> lines)
    {
        foreach (var line in lines.Prepend(""))
        {
            Terminal.Print(line);
        }
    }
}
