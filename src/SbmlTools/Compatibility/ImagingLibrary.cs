using System.Reflection;
using System.Runtime.InteropServices;

namespace SbmlTools.Commands;

/// <summary>
/// Loads the imaging assembly when a PNG or PDF is first asked for, and apart from any SkiaSharp or
/// HarfBuzzSharp that another module has loaded.
/// </summary>
internal static class ImagingLibrary
{
    /// <summary>Each is an assembly, with a native library that is named after it.</summary>
    private static readonly string[] Bindings = ["SkiaSharp", "HarfBuzzSharp"];

    private static readonly string Folder = Path.GetFullPath(
        Path.Combine(Path.GetDirectoryName(typeof(ImagingLibrary).Assembly.Location)!, "..", "imaging")
    );

    private static readonly Lazy<ToImage> Encoder = new(Open);

    private delegate byte[] ToImage(SbmlPicture picture, SbmlImageOptions options, CancellationToken token);

    public static byte[] Encode(SbmlPicture picture, SbmlImageOptions options, CancellationToken token) =>
        Encoder.Value(picture, options, token);

    private static ToImage Open()
    {
        // Skia's finalizers fail too once its library has failed to load, which would end the process,
        // so nothing is touched until all is known to be there.
        var path = AssemblyPath("SbmlTools.Imaging");
        var needed = Bindings.Select(NativePath).Concat(Bindings.Select(AssemblyPath)).Append(path);
        if (needed.FirstOrDefault(file => !File.Exists(file)) is { } missing)
            throw Unavailable(missing);
        var method = Load(path).GetType("SbmlTools.SbmlImaging", throwOnError: true)!.GetMethod("ToImage")!;
        return (ToImage)Delegate.CreateDelegate(typeof(ToImage), method);
    }

    private static string AssemblyPath(string? name) => Path.Combine(Folder, name + ".dll");

    private static string NativePath(string binding)
    {
        if (RuntimeInformation.IsOSPlatform(OSPlatform.OSX))
            return Path.Combine(Folder, "osx", $"lib{binding}.dylib");
        var processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        if (RuntimeInformation.IsOSPlatform(OSPlatform.Windows))
            return Path.Combine(Folder, "win-" + processor, $"lib{binding}.dll");
        return Path.Combine(Folder, "linux-" + processor, $"lib{binding}.so");
    }

    private static SbmlException Unavailable(string path) =>
        new(
            SbmlError.ImagingUnavailable,
            null,
            $"PNG and PDF need '{path}', which is missing or does not run on this system. "
                + "SVG and HTML still work."
        );

#if NET
    private static Assembly Load(string path)
    {
        var natives = Bindings.ToDictionary(binding => binding, LoadNative);
        return new PrivateContext(natives).LoadFromAssemblyPath(path);
    }

    private static IntPtr LoadNative(string binding)
    {
        var path = NativePath(binding);
        return NativeLibrary.TryLoad(path, out var native) ? native : throw Unavailable(path);
    }

    private sealed class PrivateContext(Dictionary<string, IntPtr> natives)
        : System.Runtime.Loader.AssemblyLoadContext("SbmlTools.Imaging")
    {
        protected override Assembly? Load(AssemblyName name)
        {
            if (name.Name == "SbmlTools.Core")
                return typeof(SbmlPicture).Assembly;
            return Bindings.Contains(name.Name) ? LoadFromAssemblyPath(AssemblyPath(name.Name)) : null;
        }

        protected override IntPtr LoadUnmanagedDll(string name)
        {
            var binding = Array.Find(Bindings, known => name.Contains(known, StringComparison.Ordinal));
            return binding is null ? IntPtr.Zero : natives[binding];
        }
    }
#else
    /// <summary>
    /// .NET Framework has no contexts, but lets versions of a signed assembly stand side by side.
    /// It finds a native library that is already loaded.
    /// </summary>
    private static Assembly Load(string path)
    {
        if (RuntimeInformation.IsOSPlatform(OSPlatform.Windows))
        {
            foreach (var native in Bindings.Select(NativePath))
            {
                if (LoadLibraryW(native) == IntPtr.Zero)
                    throw Unavailable(native);
            }
        }
        AppDomain.CurrentDomain.AssemblyResolve += ResolveHelper;
        return Assembly.LoadFrom(path);
    }

    /// <summary>
    /// The bindings ask for older versions of their helpers than those that ship with them, and a module
    /// cannot add binding redirects.
    /// </summary>
    private static Assembly? ResolveHelper(object? sender, ResolveEventArgs request)
    {
        if (request.RequestingAssembly is { } asker && !IsInFolder(asker))
            return null;
        var path = AssemblyPath(new AssemblyName(request.Name).Name);
        return File.Exists(path) ? Assembly.LoadFrom(path) : null;
    }

    private static bool IsInFolder(Assembly assembly) =>
        !assembly.IsDynamic && Path.GetDirectoryName(assembly.Location) == Folder;

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern IntPtr LoadLibraryW(string path);
#endif
}
