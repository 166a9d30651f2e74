using PvcPlan.Files;
using PvcPlan.Languages;

namespace PvcPlan.Tables.Reading;

/// <summary>Knows the workbook of a plan, whose table of batches would pass for a demand.</summary>
internal static class PlanAsInput
{
    /// <param name="sheets">Those of a file that was given as something else.</param>
    /// <param name="wanted">What the file should be.</param>
    public static void Refuse(ImmutableArray<Sheet> sheets, string wanted)
    {
        bool Has(string name) => sheets.Any(sheet => sheet.IsNamed(name));
        var isPlan = Words.InEach(() => sheets.Any(IsCosts) && Has(WorkbookContent.SummarySheet)).Contains(true);
        if (isPlan && !sheets.Any(sheet => sheet.IsCalled("Plant") || sheet.IsCalled("Demand")))
        {
            throw new InputException(sheets[0].Origin.File, "", $"this workbook is a plan that pvcplan wrote, and not {wanted}");
        }
    }

    private static bool IsCosts(Sheet sheet) =>
        sheet.IsNamed(WorkbookContent.CostsSheet) && sheet.Top.Take(1).Any(row => row.First.Text == WorkbookContent.CostsTitle);
}
