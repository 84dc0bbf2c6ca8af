using System.Reflection;
using System.Runtime.InteropServices;

namespace SbmlTools.Commands;

/// <summary>Loads the imaging assembly when a PNG or PDF is first asked for, and apart from any SkiaSharp that another module has loaded.</summary>
internal static class ImagingLibrary
{
    private static readonly string Folder = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(typeof(ImagingLibrary).Assembly.Location)!, "..", "imaging"));
    private static readonly Lazy<Func<SbmlPicture, SbmlImageOptions, CancellationToken, byte[]>> Encoder = new(Open);

    private static string NativePath => RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant() is var processor && RuntimeInformation.IsOSPlatform(OSPlatform.OSX)
        ? Path.Combine(Folder, "osx", "libSkiaSharp.dylib")
        : RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? Path.Combine(Folder, "win-" + processor, "libSkiaSharp.dll") : Path.Combine(Folder, "linux-" + processor, "libSkiaSharp.so");

    public static byte[] Encode(SbmlPicture picture, SbmlImageOptions options, CancellationToken cancellation) => Encoder.Value(picture, options, cancellation);

    private static Func<SbmlPicture, SbmlImageOptions, CancellationToken, byte[]> Open()
    {
        // Skia's finalizers fail too once its library has failed to load, which would end the process, so it is not touched without one.
        var path = Path.Combine(Folder, "SbmlTools.Imaging.dll");
        if (!File.Exists(path) || !File.Exists(NativePath) || Load(path) is not { } assembly)
            throw new SbmlException(SbmlError.ImagingUnavailable, null, $"PNG and PDF need '{NativePath}', which is missing or does not run on this system. SVG and HTML still work.");
        var method = assembly.GetType("SbmlTools.SbmlImaging", throwOnError: true)!.GetMethod("ToImage")!;
        return (Func<SbmlPicture, SbmlImageOptions, CancellationToken, byte[]>)Delegate.CreateDelegate(typeof(Func<SbmlPicture, SbmlImageOptions, CancellationToken, byte[]>), method);
    }

#if NET
    private static Assembly? Load(string path) => NativeLibrary.TryLoad(NativePath, out var native) ? new PrivateContext(native).LoadFromAssemblyPath(path) : null;

    private sealed class PrivateContext(IntPtr native) : System.Runtime.Loader.AssemblyLoadContext("SbmlTools.Imaging")
    {
        protected override Assembly? Load(AssemblyName name) =>
            name.Name == "SkiaSharp" ? LoadFromAssemblyPath(Path.Combine(Folder, "SkiaSharp.dll")) : name.Name == "SbmlTools.Core" ? typeof(SbmlPicture).Assembly : null;

        protected override IntPtr LoadUnmanagedDll(string name) => name.Contains("SkiaSharp", StringComparison.Ordinal) ? native : IntPtr.Zero;
    }
#else
    /// <summary>.NET Framework has no contexts, but lets versions of a signed assembly stand side by side. It finds a native library that is already loaded.</summary>
    private static Assembly? Load(string path)
    {
        if (RuntimeInformation.IsOSPlatform(OSPlatform.Windows) && LoadLibraryW(NativePath) == IntPtr.Zero)
            return null;
        // SkiaSharp asks for older versions of its helpers than those that ship with it, and a module cannot add binding redirects.
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) =>
            (request.RequestingAssembly is null || Path.GetDirectoryName(request.RequestingAssembly.IsDynamic ? null : request.RequestingAssembly.Location) == Folder)
            && Path.Combine(Folder, new AssemblyName(request.Name).Name + ".dll") is var beside && File.Exists(beside) ? Assembly.LoadFrom(beside) : null;
        return Assembly.LoadFrom(path);
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern IntPtr LoadLibraryW(string path);
#endif
}
