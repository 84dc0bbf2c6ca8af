using System.Management.Automation;
using SbmlTools.Formats;

namespace SbmlTools.Commands;

/// <summary>A cmdlet whose <c>-Path</c> is what it writes, as with Export-Csv.</summary>
public abstract class ExportCommand : SbmlCommand
{
    // Without regard to case, since the folder may be on a disk that has none.
    private readonly HashSet<string> written = new(StringComparer.OrdinalIgnoreCase);
    private string destination = "";
    private bool isFolder;

    private protected ExportCommand() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>The one file to write. Null when each input gets its own in a folder.</summary>
    private protected string? DestinationFile => isFolder ? null : destination;

    protected override void ProcessRecord() => Accept(InputObject);

    private protected override void CheckParameters()
    {
        var given = LiteralPath ?? Path!.Replace("`[", "[").Replace("`]", "]");
        destination = InputPaths.Literal(SessionState, given);
        isFolder = given[given.Length - 1] is '/' or '\\' || Directory.Exists(destination);
    }

    /// <summary>Throws if an existing file is one that this cmdlet must not replace.</summary>
    private protected abstract void CheckReplacing(string path, DocumentOrigin origin);

    private protected void Write(DocumentOrigin origin, string stem, string extension, Action<string> save)
    {
        var path = isFolder ? FreeName(origin, stem, extension) : destination;
        if (!written.Add(path))
            throw origin.Failure(SbmlError.OutputCollision, $"'{path}' was written for an earlier input. To get one file for each input, give a folder.");
        var old = new FileInfo(path);
        if (old.Exists)
        {
            if (NoClobber)
                throw new SbmlException(SbmlError.FileExists, path, "The file exists, and -NoClobber was given.");
            CheckReplacing(path, origin);
            if (old.IsReadOnly && !Force)
                throw new SbmlException(SbmlError.WriteFailed, path, "The file is read-only. Use -Force to replace it.");
        }
        if (!ShouldProcess(path, "Write"))
            return;
        Save(old, save);
        if (PassThru)
            WriteObject(InvokeProvider.Item.Get([path], force: true, literalPath: true), enumerateCollection: true);
    }

    private void Save(FileInfo file, Action<string> save)
    {
        var wasReadOnly = file is { Exists: true, IsReadOnly: true };
        try
        {
            if (isFolder || Force)
                file.Directory?.Create();
            if (wasReadOnly)
                file.IsReadOnly = false;
            save(file.FullName);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            throw new SbmlException(SbmlError.WriteFailed, file.FullName, $"The file could not be written. {e.Message}", e);
        }
        finally
        {
            if (wasReadOnly && !file.IsReadOnly)
                new FileInfo(file.FullName).IsReadOnly = true;
        }
    }

    private string FreeName(DocumentOrigin origin, string stem, string extension)
    {
        var wanted = System.IO.Path.Combine(destination, stem + extension);
        var path = wanted;
        for (var number = 2; written.Contains(path); number++)
            path = System.IO.Path.Combine(destination, $"{stem}_{Numbers.Whole(number)}{extension}");
        if (path != wanted)
            Warn(origin, $"An earlier input has the same name, so this one is written to '{path}'.");
        return path;
    }
}
