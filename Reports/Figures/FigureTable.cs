namespace PvcPlan.Reports.Figures;

/// <summary>A small table that the terminal, the report and the workbook all show.</summary>
/// <param name="Id">Its name in the page.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Headings">For the names, the figures and, if rows have one, the remark.</param>
/// <param name="Rows">No output shows a table without any.</param>
internal sealed record FigureTable(string Id, string Caption, string[] Headings, List<FigureRow> Rows);

/// <param name="Name">What the row is about.</param>
/// <param name="Figures">Null where one is not known.</param>
/// <param name="Remark">Words after the figures.</param>
internal sealed record FigureRow(string Name, double?[] Figures, string? Remark = null)
{
    public string[] Texts =>
        [Name, .. Figures.Select(figure => figure is { } known ? Wording.Number(known) : "–"), .. Remark is null ? [] : new[] { Remark }];
}
