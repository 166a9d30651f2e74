using System.Reflection;
using System.Runtime.Loader;

namespace PvcPlan.Plugins;

/// <summary>Gives a plug-in the libraries in its own folder, but the running program's pvcplan types, which both must share.</summary>
internal sealed class PluginContext(string folder) : AssemblyLoadContext
{
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var contract = typeof(ISectorKind).Assembly;
        if (assemblyName.Name == contract.GetName().Name)
        {
            return contract;
        }

        var beside = Path.Combine(folder, $"{assemblyName.Name}.dll");
        return File.Exists(beside) ? LoadFromAssemblyPath(beside) : null;
    }
}
