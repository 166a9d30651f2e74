namespace PvcPlan.Benchmark;

/// <summary>A table that prints each row as it comes, so that an interrupted benchmark keeps what it has measured.</summary>
internal sealed class MarkdownTable
{
    private readonly TextWriter _output;

    public MarkdownTable(TextWriter output, string title, string[] headings)
    {
        _output = output;
        output.WriteLine($"\n### {title}\n");
        Row(headings);
        output.WriteLine($"|{string.Concat(headings.Select(_ => "---|"))}");
    }

    public void Row(params string[] cells) => _output.WriteLine($"| {string.Join(" | ", cells)} |");
}
