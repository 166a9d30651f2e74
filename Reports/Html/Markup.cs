using System.Buffers;
using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json;
using PvcPlan.Reports.Figures;

namespace PvcPlan.Reports.Html;

/// <summary>The body of a page. Nothing reaches it unescaped but the literal parts of a template, so users' text stays text.</summary>
internal sealed class Markup
{
    private readonly StringBuilder _html = new();
    private int _dataBlocks;

    public List<(string Id, string Title)> Sections { get; } = [];

    public bool HasCharts => _dataBlocks > 0;

    public static string Escape(FormattableString template) =>
        string.Format(CultureInfo.InvariantCulture, template.Format, Array.ConvertAll(template.GetArguments(), Encode));

    public void Add(FormattableString template) => _html.Append(Escape(template)).Append('\n');

    public void Section(string id, string title, Action addContent)
    {
        Sections.Add((id, title));
        Add($"""<section id="{id}">""");
        addContent();
        Add($"</section>");
    }

    public void Heading(string title, string introduction) => Add($"""<h2>{title}</h2><p class="note">{introduction}</p>""");

    /// <summary>Lays its content out side by side, as the style sheet says for this layout.</summary>
    public void Row(string layout, Action addContent)
    {
        Add($"""<div class="{layout}">""");
        addContent();
        Add($"</div>");
    }

    public void Cards(IEnumerable<Finding> findings, string layout = "cards") => Row(layout, () =>
    {
        foreach (var (question, answer, detail, isWarning) in findings)
        {
            var unbroken = detail.Replace(" %", "\u00a0%", StringComparison.Ordinal);
            Add($"""<div class="card{(isWarning ? " warning" : "")}"><h3>{question}</h3>""");
            Add($"<strong>{answer}</strong><p>{unbroken}</p></div>");
        }
    });

    /// <summary>A table whose first column names the row and whose other columns are figures.</summary>
    public void Table(
        string id, string caption, string[] headings, IEnumerable<string[]> rows, string[]? total = null,
        Func<int, FormattableString>? attributesOf = null)
    {
        Add($"""<div class="table"><table id="{id}"><caption>{caption}</caption><thead>""");
        TableRow(headings, "th");
        Add($"</thead><tbody>");
        foreach (var (index, row) in rows.Index())
        {
            TableRow(row, "td", attributesOf?.Invoke(index));
        }

        if (total is not null)
        {
            Add($"</tbody><tbody class=\"total\">");
            TableRow(total, "td");
        }

        Add($"</tbody></table></div>");
    }

    /// <summary>Puts figures on the page for charts to read, and returns their id.</summary>
    public string Data(Action<Utf8JsonWriter> writeFields)
    {
        // The writer's default encoder escapes angle brackets, so no name can end the script element.
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        var id = $"data-{++_dataBlocks}";
        Add($"""<script type="application/json" id="{id}">""");
        _html.Append(Encoding.UTF8.GetString(buffer.WrittenSpan)).Append("</script>\n");
        return id;
    }

    /// <summary>A place for a chart. Its height is set now, so that the page does not jump when the chart is drawn.</summary>
    /// <param name="title">Stands above it.</param>
    /// <param name="kind">A chart that charts.js knows.</param>
    /// <param name="data">The id of its figures.</param>
    /// <param name="height">In pixels.</param>
    /// <param name="part">Which part of the figures to draw, for a kind that asks.</param>
    public void Chart(string title, string kind, string data, int height, int part = 0) => Add(
        $"""
        <figure><figcaption>{title}</figcaption>
        <div class="chart" data-kind="{kind}" data-source="{data}" data-part="{part}" style="height:{height}px"></div></figure>
        """);

    public override string ToString() => _html.ToString();

    private static object? Encode(object? value) => WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture));

    private void TableRow(string[] cells, string tag, FormattableString? attributes = null)
    {
        _html.Append("<tr").Append(attributes is null ? "" : Escape(attributes)).Append('>');
        foreach (var cell in cells)
        {
            _html.Append(Escape($"<{tag}>{cell}</{tag}>"));
        }

        _html.Append("</tr>\n");
    }
}
