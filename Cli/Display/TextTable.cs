using Spectre.Console;

namespace PvcPlan.Cli.Display;

/// <summary>A table with labels on the left and figures on the right. Its cells are text, never markup.</summary>
internal static class TextTable
{
    // A figure that is wrapped to fit a window cannot be read or searched for.
    private const int UnlimitedWidth = 1000;
    private const int LeastWidth = 40;

    public static void Print(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string>> rows, bool endsInWords = false)
    {
        var grid = new Grid().AddColumn(new GridColumn().NoWrap());
        for (var column = 1; column < headings.Count; column++)
        {
            var figures = new GridColumn().NoWrap();
            grid.AddColumn(endsInWords && column == headings.Count - 1 ? figures : figures.RightAligned());
        }

        Print(grid, rows.Prepend(headings), UnlimitedWidth);
    }

    /// <summary>Sentences beside their labels. On a terminal they wrap between words; in a pipe each stays one line.</summary>
    public static void PrintNotes(IEnumerable<(string Label, string Text)> notes) =>
        Print(
            new Grid().AddColumn(new GridColumn().NoWrap()).AddColumn(),
            notes.Select(note => (string[])[note.Label, note.Text]),
            Terminal.ShowsResults ? Math.Max(LeastWidth, Terminal.Width) : UnlimitedWidth);

    private static void Print(Grid grid, IEnumerable<IReadOnlyList<string>> rows, int width)
    {
        foreach (var row in rows)
        {
            grid.AddRow([.. row.Select(cell => new Text(PlainTextWriter.Escape(cell)))]);
        }

        foreach (var line in Render(grid, width).TrimEnd().Split('\n'))
        {
            Terminal.Print(line.TrimEnd());
        }
    }

    private static string Render(Grid grid, int width)
    {
        using var text = new StringWriter();
        var console = AnsiConsole.Create(new()
        {
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
            Out = new AnsiConsoleOutput(text),
        });
        console.Profile.Width = width;
        console.Write(grid);
        return text.ToString();
    }
}
