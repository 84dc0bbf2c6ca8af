using System.Management.Automation;
using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>A cmdlet whose <c>-Path</c> is what it writes, as with Export-Csv.</summary>
public abstract class ExportCommand : SbmlCommand
{
    // Without regard to case, since the folder may be on a disk that has none.
    private readonly HashSet<string> claimed = new(StringComparer.OrdinalIgnoreCase);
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

    protected override void ProcessRecord()
    {
        Accept(InputObject);
        FinishRecord();
    }

    private protected override void CheckParameters()
    {
        // -Path takes no wildcards here, but completion escapes brackets as if it did.
        var given = LiteralPath ?? Path!.Replace("`[", "[").Replace("`]", "]");
        destination = InputPaths.Literal(SessionState, given);
        isFolder = given[given.Length - 1] is '/' or '\\' || Directory.Exists(destination);
    }

    /// <summary>The file that an input goes to, unless an earlier one has taken it.</summary>
    private protected string WantedPath(string stem, string extension) =>
        isFolder ? System.IO.Path.Combine(destination, stem + extension) : destination;

    /// <summary>A file that no earlier input was written to.</summary>
    private protected string Claim(DocumentOrigin origin, string stem, string extension)
    {
        var path = isFolder ? FreeName(origin, stem, extension) : destination;
        if (!claimed.Add(path))
        {
            throw origin.Failure(
                SbmlError.OutputCollision,
                $"'{path}' was written for an earlier input. To get one file for each input, give a folder."
            );
        }
        return path;
    }

    private protected void CheckNoClobber(string path)
    {
        if (NoClobber && File.Exists(path))
            throw new SbmlException(SbmlError.FileExists, path, "The file exists, and -NoClobber was given.");
    }

    private protected void CheckWritable(string path)
    {
        if (!Force && new FileInfo(path) is { Exists: true, IsReadOnly: true })
        {
            throw new SbmlException(
                SbmlError.WriteFailed,
                path,
                "The file is read-only. Use -Force to replace it."
            );
        }
    }

    private protected void CheckNotAnInput(string path)
    {
        if (!Force && Batch.HasInput(path))
        {
            throw new SbmlException(
                SbmlError.WouldReplaceModel,
                path,
                "This file is an input of the same pipeline. Choose another place, or use -Force."
            );
        }
    }

    /// <summary>Warns if the name that the user gave promises another kind of file.</summary>
    private protected void WarnOfExtension(string path, FileKind content)
    {
        if (content.Contradiction(path) is { } message)
            WriteWarning($"{path}: {message}");
    }

    private protected void PassOn(string path)
    {
        if (PassThru)
        {
            WriteObject(
                InvokeProvider.Item.Get([path], force: true, literalPath: true),
                enumerateCollection: true
            );
        }
    }

    private protected void Save(string path, Action<string> save)
    {
        var file = new FileInfo(path);
        var wasReadOnly = file is { Exists: true, IsReadOnly: true };
        try
        {
            if (isFolder || Force)
                file.Directory?.Create();
            if (wasReadOnly)
                file.IsReadOnly = false;
            save(file.FullName);
            Batch.AddOutput(path);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            throw new SbmlException(
                SbmlError.WriteFailed,
                file.FullName,
                $"The file could not be written. {e.Message}",
                e
            );
        }
        finally
        {
            if (wasReadOnly && !file.IsReadOnly)
                new FileInfo(file.FullName).IsReadOnly = true;
        }
    }

    /// <summary>
    /// Writes something that is made from a model, such as a picture, and never replaces one.
    /// </summary>
    private protected void WriteBesideModels(string path, FileKind kind, string noun, Action<string> save)
    {
        CheckBesideModels(path, kind, noun, piped: "model");
        SaveIfConfirmed(path, save);
    }

    /// <summary>The messages call the output by its noun, and the input by what is piped.</summary>
    private protected void CheckBesideModels(string path, FileKind kind, string noun, string piped)
    {
        CheckNoClobber(path);
        if (File.Exists(path))
        {
            CheckNotAModel(path, noun, piped);
            CheckNotAnInput(path);
        }
        CheckWritable(path);
        WarnOfExtension(path, kind);
    }

    private protected void SaveIfConfirmed(string path, Action<string> save)
    {
        if (!ShouldProcess(path, "Write"))
            return;
        Save(path, save);
        PassOn(path);
    }

    private static void CheckNotAModel(string path, string noun, string piped)
    {
        if (InputFile.HoldsModel(path, DocumentReader.Recognizes))
        {
            throw new SbmlException(
                SbmlError.WouldReplaceModel,
                path,
                $"This is a model file, and a {noun} never replaces one. "
                    + $"-Path is where the {noun} goes; pipe the {piped} in."
            );
        }
    }

    private string FreeName(DocumentOrigin origin, string stem, string extension)
    {
        var wanted = WantedPath(stem, extension);
        var path = wanted;
        for (var number = 2; claimed.Contains(path); number++)
            path = System.IO.Path.Combine(destination, $"{stem}_{Numbers.Whole(number)}{extension}");
        if (path != wanted)
            Warn(origin, $"An earlier input has the same name, so this one is written to '{path}'.");
        return path;
    }
}
