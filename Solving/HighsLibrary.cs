using System.Reflection;
using System.Runtime.InteropServices;

namespace PvcPlan.Solving;

/// <summary>
/// The C interface of the HiGHS library that Google.OrTools ships. OR-Tools' own wrappers of it return wrong duals and a false
/// bound, and cross the native boundary once for each coefficient.
/// </summary>
internal static unsafe partial class HighsLibrary
{
    private const string Name = "highs";

    private static readonly Lazy<nint> Handle = new(Load);

    static HighsLibrary() =>
        NativeLibrary.SetDllImportResolver(typeof(HighsLibrary).Assembly, (name, _, _) => name == Name ? Handle.Value : 0);

    /// <exception cref="SolverUnavailableException">The library does not load.</exception>
    public static void EnsureLoaded() => _ = Handle.Value;

    [LibraryImport(Name, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(Name, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(Name, EntryPoint = "Highs_passMip")]
    public static partial int Pass(
        nint highs, int columns, int rows, int entries, int format, int sense, double offset, double[] cost, double[] lower, double[] upper,
        double[] rowLower, double[] rowUpper, int[] start, int[] index, double[] value, int[]? integrality);

    [LibraryImport(Name, EntryPoint = "Highs_changeColBounds")]
    public static partial int ChangeLimits(nint highs, int column, double lower, double upper);

    [LibraryImport(Name, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(Name, EntryPoint = "Highs_getModelStatus")]
    public static partial int ModelStatus(nint highs);

    [LibraryImport(Name, EntryPoint = "Highs_getObjectiveValue")]
    public static partial double Objective(nint highs);

    [LibraryImport(Name, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(nint highs, [Out] double[] values, nint reducedCosts, nint activities, [Out] double[]? duals);

    [LibraryImport(Name, EntryPoint = "Highs_getDualRay")]
    public static partial int GetDualRay(nint highs, out int found, [Out] double[] ray);

    [LibraryImport(Name, EntryPoint = "Highs_setSolution")]
    public static partial int SetSolution(nint highs, double[] values, nint activities, nint reducedCosts, nint duals);

    [LibraryImport(Name, EntryPoint = "Highs_getBasis")]
    public static partial int GetBasis(nint highs, [Out] int[] columns, [Out] int[] rows);

    [LibraryImport(Name, EntryPoint = "Highs_setBasis")]
    public static partial int SetBasis(nint highs, int[] columns, int[] rows);

    [LibraryImport(Name, EntryPoint = "Highs_setBoolOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string option, [MarshalAs(UnmanagedType.Bool)] bool value);

    [LibraryImport(Name, EntryPoint = "Highs_setIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string option, int value);

    [LibraryImport(Name, EntryPoint = "Highs_setDoubleOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string option, double value);

    [LibraryImport(Name, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string option, string value);

    [LibraryImport(Name, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(nint highs, string info, out int value);

    [LibraryImport(Name, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(nint highs, string info, out double value);

    [LibraryImport(Name, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(nint highs, delegate* unmanaged<int, nint, nint, int*, nint, void> callback, nint state);

    [LibraryImport(Name, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(nint highs, int type);

    [LibraryImport(Name, EntryPoint = "Highs_getCallbackDataOutItem", StringMarshalling = StringMarshalling.Utf8)]
    public static partial double* CallbackItem(nint data, string item);

    private static nint Load()
    {
        var file = OperatingSystem.IsWindows() ? "highs.dll" : OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1";
        try
        {
            return NativeLibrary.Load(file, Assembly.GetExecutingAssembly(), DllImportSearchPath.AssemblyDirectory);
        }
        catch (Exception cause) when (cause is DllNotFoundException or BadImageFormatException)
        {
            throw new SolverUnavailableException(
                $"The solver's native library {file} does not load on this machine ({RuntimeInformation.RuntimeIdentifier}). "
                + "It needs 64-bit Linux with glibc and libstdc++, macOS, or Windows x64 with the Visual C++ runtime. "
                + "If this is such a machine, install pvcplan again.",
                cause);
        }
    }
}
