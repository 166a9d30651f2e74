using PvcPlan.PlantFiles;

namespace PvcPlan.Tables.Reading;

/// <summary>Opens a workbook or a text table. The content decides which it is, because exports often have the wrong extension.</summary>
internal static class TableFile
{
    private static ReadOnlySpan<byte> PackageStart => [(byte)'P', (byte)'K', 3, 4];

    private static ReadOnlySpan<byte> OldWorkbookStart => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>The sheets that hold anything; at least one.</summary>
    public static ImmutableArray<Sheet> Read(string path)
    {
        var bytes = JsonFile.ReadBytes(path, PlantLimits.Megabytes);
        if (bytes.AsSpan().StartsWith(OldWorkbookStart))
        {
            throw new InputException(path, "", "this is an old .xls workbook, or one with a password; save it as .xlsx without a password");
        }

        var sheets = bytes.AsSpan().StartsWith(PackageStart) ? WorkbookFile.Read(path, bytes) : [DelimitedText.Read(path, bytes)];
        sheets = sheets.RemoveAll(sheet => sheet.Rows.IsEmpty);
        return sheets.IsEmpty ? throw new InputException(path, "", "the file is empty") : sheets;
    }

    /// <summary>The sheet of that name or, without a name, those that are not hidden.</summary>
    public static ImmutableArray<Sheet> Choose(ImmutableArray<Sheet> sheets, string? name)
    {
        if (name is null)
        {
            return sheets.All(sheet => sheet.IsHidden) ? sheets : sheets.RemoveAll(sheet => sheet.IsHidden);
        }

        var file = sheets[0].Origin.File;
        var names = sheets[0].Origin.Sheet is null ? "none, as the file is text" : Labels.List(sheets.Select(sheet => sheet.Origin.Sheet!));
        return new NameIndex<Sheet>(sheets.Select(sheet => (sheet.Origin.Sheet ?? "", sheet))).Find(name) is [var named]
            ? [named]
            : throw new InputException(file, "", $"there is no sheet \"{name}\" with anything on it; the sheets are: {names}");
    }
}
