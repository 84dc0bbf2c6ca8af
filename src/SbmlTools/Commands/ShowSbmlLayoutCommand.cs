using System.ComponentModel;
using System.Diagnostics;
using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Show, "SbmlLayout", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ShowSbmlLayoutCommand : LayoutCommand
{
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string? Style { get; set; }

    [Parameter]
    public string? Background { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool IsHeavy => true;

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Draw;

    private protected override Action Prepare(CommandInput input)
    {
        var page = PictureChoice.Of(input, Layout, Style, Background, Cancellation).DrawPage(Cancellation);
        var name = $"{OutputNames.StemOf(input)}-{Guid.NewGuid():N}.html";
        var path = System.IO.Path.Combine(System.IO.Path.GetTempPath(), name);
        return () =>
        {
            WarnOf(input.Document.Origin, page.Undrawn, "things could not be drawn.");
            if (!ShouldProcess(path, "Open in the browser"))
                return;
            page.Save(path);
            if (!TryOpen(path))
                Warn(input.Document.Origin, $"No browser could be started. The page is at '{path}'.");
            if (PassThru)
                WriteObject(new FileInfo(path));
        };
    }

    /// <summary>
    /// The program that the BROWSER variable names, or else whatever the system opens pages with.
    /// </summary>
    private static ProcessStartInfo BrowserFor(string path)
    {
        var chosen = Environment.GetEnvironmentVariable("BROWSER");
        if (string.IsNullOrEmpty(chosen))
            return new ProcessStartInfo(path) { UseShellExecute = true };
        return new ProcessStartInfo(chosen, $"\"{path}\"") { UseShellExecute = false };
    }

    private static bool TryOpen(string path)
    {
        try
        {
            using var browser = Process.Start(BrowserFor(path));
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
