using System.IO.Compression;
using System.Xml;
using PvcPlan.Languages;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Files;

/// <summary>Tells a plan's workbook from a plant's, by the names of their sheets.</summary>
internal static class WorkbookContent
{
    /// <summary>Every plan's workbook has this sheet and the next.</summary>
    public static string SummarySheet => Say($"Summary");

    public static string CostsSheet => Say($"Costs", "sheet");

    /// <summary>The first cell of the sheet of costs.</summary>
    public static string CostsTitle => Say($"Costs by period");

    /// <summary>A plant's workbook has these, and so a plan's must not.</summary>
    public static ImmutableArray<string> PlantSheets { get; } =
        ["Sectors", "Fields", Words.Chinese["Sectors|sheet"], Words.Chinese["Fields|sheet"]];

    /// <summary>Null if the content is no workbook, or one that no program could open.</summary>
    public static FileKind? Of(Stream content)
    {
        Span<byte> start = stackalloc byte[4];
        content.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4] => OfArchive(content),

            // An .xls workbook, or one with a password.
            [0xD0, 0xCF, 0x11, 0xE0] => FileKind.OtherWorkbook,
            _ => null,
        };
    }

    private static FileKind? OfArchive(Stream content)
    {
        try
        {
            using var archive = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
            var sheets = SheetNames(archive).ToHashSet(StringComparer.OrdinalIgnoreCase);
            if (sheets.Overlaps(PlantSheets))
            {
                return FileKind.Plant;
            }

            var isPlan = Words.InEach(() => sheets.IsSupersetOf([SummarySheet, CostsSheet])).Contains(true);
            return isPlan ? FileKind.PlanWorkbook : FileKind.OtherWorkbook;
        }
        catch (Exception failure) when (failure is InvalidDataException or XmlException)
        {
            return null;
        }
    }

    private static IEnumerable<string> SheetNames(ZipArchive archive)
    {
        if (archive.GetEntry("xl/workbook.xml") is not { } part)
        {
            yield break;
        }

        using var reader = XmlReader.Create(part.Open(), new() { CloseInput = true });
        while (reader.Read())
        {
            if (reader.LocalName == "sheet" && reader.GetAttribute("name") is { } name)
            {
                yield return name.Trim();
            }
        }
    }
}
