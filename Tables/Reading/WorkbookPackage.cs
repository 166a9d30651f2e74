using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using PvcPlan.PlantFiles;

namespace PvcPlan.Tables.Reading;

/// <summary>Looks into an .xlsx archive for what the workbook library does not tell: its size, and cells that have no value.</summary>
internal static class WorkbookPackage
{
    private const long MostBytes = (long)PlantLimits.Megabytes << 20;

    /// <summary>
    /// Refuses an archive that is too large, and finds the errors and formulas that would otherwise pass for empty cells.
    /// </summary>
    public static ILookup<(string Sheet, int Row), (int Column, CellFault Fault)> Inspect(string file, byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));

        // An entry's stream ends at its declared length, so a false length gains nothing.
        if (archive.Entries.Sum(entry => (double)entry.Length) > MostBytes)
        {
            throw new InputException(file, "", $"the workbook unpacks to more than the limit of {PlantLimits.Megabytes} MB");
        }

        return SheetParts(archive)
            .SelectMany(sheet => Faults(sheet.Part), (sheet, cell) => (Sheet: sheet.Name, cell.Row, cell.Column, cell.Fault))
            .ToLookup(cell => (cell.Sheet, cell.Row), cell => (cell.Column, cell.Fault));
    }

    private static IEnumerable<(string Name, ZipArchiveEntry Part)> SheetParts(ZipArchive archive)
    {
        var targets = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToLookup(link => (string?)link.Attribute("Id"), link => (string?)link.Attribute("Target") ?? "");
        return
            from sheet in Elements(archive, "xl/workbook.xml", "sheet")
            from target in targets[sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value]
            from part in Parts(archive, target.StartsWith('/') ? target[1..] : "xl/" + target)
            select ((string?)sheet.Attribute("name") ?? "", part);
    }

    private static IEnumerable<ZipArchiveEntry> Parts(ZipArchive archive, string name) =>
        archive.Entries.Where(entry => entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<XElement> Elements(ZipArchive archive, string part, string name) =>
        Parts(archive, part).SelectMany(entry => Elements(entry, name));

    private static IEnumerable<XElement> Elements(ZipArchiveEntry part, string name)
    {
        using var stream = part.Open();
        using var reader = XmlReader.Create(stream);
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.LocalName == name)
            {
                yield return (XElement)XNode.ReadFrom(reader);
            }
            else
            {
                reader.Read();
            }
        }
    }

    // A row or a cell without an address follows the one before it.
    private static IEnumerable<(int Row, int Column, CellFault Fault)> Faults(ZipArchiveEntry sheet)
    {
        var number = 0;
        foreach (var row in Elements(sheet, "row"))
        {
            (number, var column) = ((int?)row.Attribute("r") ?? number + 1, 0);
            foreach (var cell in row.Elements(row.Name.Namespace + "c"))
            {
                column = cell.Attribute("r") is { } address ? Cell.ColumnOf(address.Value) : column + 1;
                if (FaultIn(cell) is { } fault)
                {
                    yield return (number, column, fault);
                }
            }
        }
    }

    private static CellFault? FaultIn(XElement cell)
    {
        XElement? Part(string name) => cell.Element(cell.Name.Namespace + name);
        return ((string?)cell.Attribute("t"), (Part("v") ?? Part("is"))?.Value) switch
        {
            ("e", var error) => new($"the error {error}"),

            // A formula may well result in empty text.
            ("str", "") => null,
            (_, null or "") when Part("f") is not null =>
                new("a formula with no stored value (open the workbook in a spreadsheet program and save it)"),
            _ => null,
        };
    }
}
