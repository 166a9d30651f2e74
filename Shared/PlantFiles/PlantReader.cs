using System.Text.Json.Nodes;
using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>Turns a plant's JSON into blocks, through the kinds of its sectors.</summary>
internal static class PlantReader
{
    public const int Format = 1;

    /// <param name="parts">Is told where things stand in the document.</param>
    /// <exception cref="InputException">With every mistake that was found.</exception>
    public static Plant Read(JsonObject document, PlantSource source, IReadOnlyList<ISectorKind> kinds, PlantParts? parts = null)
    {
        var reading = new Reading(source) { Parts = parts };
        var root = new Fields(document, FieldPath.Root, reading);
        RejectOtherFiles(document, reading);
        ReadFormat(root, reading);
        _ = root.Has(PlantFields.Schema);
        var name = root.Text(PlantFields.Name);
        var currency = root.Text(PlantFields.Currency);
        var hoursBefore = root.Section(HorizonFields.Periods) is { } periods ? HorizonFields.Read(periods, reading) : null;
        reading.IsRolled = hoursBefore is not null;
        var synthesis = ReadSynthesis(root.Section(PlantFields.Synthesis));
        var entries = root.List(PlantFields.Sectors, nameFallback: PlantFields.Kind);
        Sector[] sectors = [.. entries.Select(entry => ReadSector(entry, kinds, reading)).OfType<Sector>()];
        root.Close();

        // A sector of an unknown kind might supply anything.
        if (sectors.Length == entries.Count)
        {
            foreach (var (sector, cause) in new SupplyCheck(synthesis, sectors, reading.IsRolled).Mistakes())
            {
                reading.Reject(entries[sector].Path, cause);
            }
        }

        reading.ThrowIfMistaken();
        var plant = new Plant(name, currency, reading.Hours, synthesis, [.. sectors])
        {
            Calendar = reading.Times!.Calendar,
            HoursBefore = hoursBefore,
        };
        bool IsStrict(int sector) =>
            kinds.First(kind => kind.Name == sectors[sector].Kind) is IBuiltInKind { AllowsStrandedByProducts: false };
        var stranded = OutletCheck.StrandedByProducts(plant).Where(finding => IsStrict(finding.Sector));
        foreach (var (sector, cause) in stranded.Concat(OutletCheck.BoundlessOutlets(plant)))
        {
            reading.Reject(entries[sector].Path, cause);
        }

        reading.ThrowIfMistaken();
        return plant;
    }

    /// <summary>Reads the periods alone, as tables need them before the rest can be read.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static PeriodTimes ReadPeriods(JsonObject periods, PlantSource source)
    {
        var reading = new Reading(source);
        var fields = new Fields(periods, FieldPath.Root.Field(HorizonFields.Periods.Key), reading);
        HorizonFields.Read(fields, reading);
        fields.Close();
        reading.ThrowIfMistaken();
        return reading.Times!;
    }

    private static void RejectOtherFiles(JsonObject document, Reading reading)
    {
        if (document[PlantFields.Sectors.Key] is JsonObject && document[HorizonFields.Periods.Key] is not JsonObject)
        {
            throw reading.Stop(FieldPath.Root, "this looks like a plan, but a plant file is needed here");
        }
    }

    private static void ReadFormat(Fields root, Reading reading)
    {
        var format = root.Whole(PlantFields.Format);
        if (format > Format)
        {
            throw reading.Stop(root.Path.Field(PlantFields.Format.Key), NewerFormat(format, Format));
        }

        if (format < Format)
        {
            root.Reject(PlantFields.Format, $"must be {Format}, but is {format}");
        }
    }

    internal static string NewerFormat(double given, int known) =>
        $"format {given} is newer than this pvcplan, which reads format {known}; install a newer pvcplan";

    private static Conversion ReadSynthesis(Fields? synthesis)
    {
        return new(
            Commodities.Vcm,
            [
                new(Commodities.Vcm, 1),
                new(Commodities.Hcl, -Ratio(PlantFields.HclPerVcm)),
                new(Commodities.Acetylene, -Ratio(PlantFields.AcetylenePerVcm)),
            ]);

        double Ratio(Field ratio) => synthesis?.Number(ratio) ?? ratio.Default!.Value;
    }

    private static Sector? ReadSector(Fields fields, IReadOnlyList<ISectorKind> kinds, Reading reading)
    {
        var kindName = fields.Text(PlantFields.Kind);
        if (kinds.FirstOrDefault(kind => kind.Name == kindName) is not { } kind)
        {
            RejectKind(fields, kindName, [.. kinds.Select(known => known.Name)]);
            return null;
        }

        reading.Sector = fields.Name;
        var sector = kind.Read(fields) with { Name = fields.Name, Kind = kindName };
        fields.Close();

        // After a mistake the blocks hold stand-in values, which would only be reported again.
        if (reading.Mistakes == 0 && reading.Times is not null)
        {
            foreach (var cause in new BlockCheck(sector, reading.Hours).Mistakes())
            {
                reading.Reject(fields.Path, $"the kind \"{kindName}\" gave blocks that cannot be planned: {cause}");
            }
        }

        return sector;
    }

    private static void RejectKind(Fields fields, string kind, string[] known)
    {
        fields.SkipRest();
        if (kind.Length > 0)
        {
            var advice = Spelling.Nearest(kind, known) is { } meant
                ? $"did you mean \"{meant}\"?"
                : $"the kinds are {string.Join(", ", known)}.";
            fields.Reject(PlantFields.Kind, $"unknown kind \"{kind}\"; {advice} A plug-in's kind needs --plugin FILE.dll");
        }
    }
}
