using PvcPlan.Agents.Area;
using PvcPlan.Agents.CarbideFurnace;
using PvcPlan.Agents.Electrolysis;
using PvcPlan.Agents.Polymerization;
using PvcPlan.Agents.Utility;
using PvcPlan.Plugins;

namespace PvcPlan;

/// <summary>The kinds of sector that a plant file may name.</summary>
public static class SectorKinds
{
    /// <summary>The paper's four sectors, and <c>area</c>.</summary>
    public static IReadOnlyList<ISectorKind> BuiltIn { get; } =
        [new PolymerizationKind(), new ElectrolysisKind(), new CarbideFurnaceKind(), new UtilityKind(), new AreaKind()];

    /// <summary>The built-in kinds and those of the plug-ins. A plug-in is code, and runs with all the rights of this process.</summary>
    /// <exception cref="InputException">A plug-in is missing or broken, or brings a kind whose name is taken.</exception>
    public static IReadOnlyList<ISectorKind> With(IEnumerable<string> pluginPaths)
    {
        var (kinds, problems) = (BuiltIn.ToList(), new List<InputProblem>());
        var owners = kinds.ToDictionary(kind => kind.Name, _ => "pvcplan itself");
        foreach (var path in pluginPaths.DistinctBy(path => File.Exists(path) ? Path.GetFullPath(path) : path))
        {
            try
            {
                foreach (var kind in Plugin.Load(path))
                {
                    kinds.Add(owners.TryAdd(kind.Name, path)
                        ? kind
                        : throw new InputException(
                            path, "", $"the plug-in's kind \"{kind.Name}\" is already defined by {owners[kind.Name]}"));
                }
            }
            catch (InputException failure)
            {
                problems.AddRange(failure.Problems);
            }
        }

        return problems.Count == 0 ? kinds : throw new InputException(problems);
    }
}
