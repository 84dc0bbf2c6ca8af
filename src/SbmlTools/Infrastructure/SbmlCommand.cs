using System.Management.Automation;
using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>
/// Takes documents, layouts, files and paths, works on several at once, and gives the results in input order.
/// A piped item is finished before the next is taken, unless -ThrottleLimit is given.
/// </summary>
public abstract class SbmlCommand : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private ProgressBar? progress;
    private OrderedWork? work;
    private Batch? batch;
    private bool hasWarnedOfBarePath;
    private bool namesLayout;

    private protected SbmlCommand() => Cancellation = stopping.Token;

    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected CancellationToken Cancellation { get; }

    /// <summary>Whether the work on a document that is already in memory is worth a thread.</summary>
    private protected virtual bool IsHeavy => false;

    /// <summary>
    /// Whether the cmdlet's own output tells of repairs, so that a warning would say it twice.
    /// </summary>
    private protected virtual bool ShowsDiagnostics => false;

    /// <summary>
    /// Whether the cmdlet only asks about its files, as one does that picks the inputs of a batch.
    /// </summary>
    private protected virtual bool IsQuery => false;

    private protected virtual SubmodelUse SubmodelUse => SubmodelUse.None;

    private protected Batch Batch => batch ??= Batch.Join();

    /// <summary>Is there from <see cref="BeginProcessing"/> on.</summary>
    private protected OrderedWork Work => work!;

    public void Dispose()
    {
        // Workers that a stopped pipeline leaves behind still hold the token, so the source is cancelled and
        // not disposed of.
        stopping.Cancel();
        work?.Dispose();
        batch?.Leave();
        batch = null;
        CleanUp();
        GC.SuppressFinalize(this);
    }

    protected override void BeginProcessing()
    {
        progress = new ProgressBar(this);
        work = new OrderedWork(ThrottleLimit, progress, Attempt, Cancellation);
        batch = Batch.Join();
        namesLayout = MyInvocation.BoundParameters.ContainsKey(nameof(LayoutCommand.Layout));
        try
        {
            CheckParameters();
        }
        catch (SbmlException failure)
        {
            ThrowTerminatingError(ErrorRecords.Of(failure));
        }
    }

    protected override void StopProcessing() => stopping.Cancel();

    protected override void EndProcessing()
    {
        Work.FinishAll();
        Conclude();
        progress?.Close();
    }

    /// <summary>Refuses, before any input is read, what would fail for every input.</summary>
    private protected virtual void CheckParameters() { }

    /// <summary>Does what had to wait until all inputs were known.</summary>
    private protected virtual void Conclude() { }

    /// <summary>Runs last, however the pipeline ended.</summary>
    private protected virtual void CleanUp() { }

    /// <summary>
    /// Ends the work on one piped item. Cmdlets before and after this one count on that:
    /// they may delete the file, read a -PipelineVariable, or throw.
    /// </summary>
    private protected void FinishRecord()
    {
        if (!MyInvocation.BoundParameters.ContainsKey(nameof(ThrottleLimit)))
            Work.FinishAll();
    }

    /// <summary>Does the work for one document, on any thread, and returns what writes its results.</summary>
    private protected abstract Action Prepare(CommandInput input);

    private protected Action Emit<T>(IEnumerable<T> results)
    {
        List<T> all = [.. results];
        return () => all.ForEach(result => WriteObject(result));
    }

    /// <summary>
    /// Writes a document that was made from the input, after one warning of whatever was lost or left unused
    /// in making it.
    /// </summary>
    private protected Action Emit(CommandInput input, SbmlDocument made) =>
        () =>
        {
            if (made != input.Document)
                WarnOfLosses(made);
            WriteObject(made);
        };

    /// <summary>What to do about an input that failed, besides writing the error.</summary>
    private protected virtual void OnFailure(SbmlException failure) { }

    /// <summary>One warning for any number of diagnostics.</summary>
    private protected void WarnOf(
        DocumentOrigin origin,
        IEnumerable<SbmlDiagnostic> diagnostics,
        string summary
    )
    {
        var serious = diagnostics.Where(one => one.TypedSeverity != DiagnosticSeverity.Information).ToList();
        if (serious.Count == 1)
            Warn(origin, serious[0].ToString());
        else if (serious.Count > 1)
            Warn(origin, $"{Numbers.Whole(serious.Count)} {summary} The first: {serious[0]}");
    }

    private protected void Warn(DocumentOrigin origin, string message) =>
        WriteWarning(origin.Description is { } file ? $"{file}: {message}" : message);

    private protected void Accept(object? item)
    {
        var wrapper = item as PSObject;
        switch (wrapper?.BaseObject ?? item)
        {
            case null:
                break;
            case SbmlDocument document:
                Accept(new CommandInput(document));
                break;
            case SbmlLayout layout:
                Accept(new CommandInput(SbmlDocument.Of(layout), layout));
                break;
            case FileSystemInfo file:
                NoteInput(file.FullName);
                ReadFile(file.FullName);
                break;
            case string path:
                AcceptPaths([path], isLiteral: false);
                break;
            case IEnumerable<object> items:
                foreach (var inner in items)
                    Accept(inner);
                break;
            default:
                AcceptOther(PSObject.AsPSObject(item));
                break;
        }
    }

    private protected void AcceptPaths(IEnumerable<string> paths, bool isLiteral)
    {
        // All are known as inputs before the first result can be written over one of them.
        List<Action> steps = [];
        foreach (var path in paths)
        {
            try
            {
                foreach (var file in FilesAt(path, isLiteral))
                {
                    NoteInput(file);
                    steps.Add(() => ReadFile(file));
                }
            }
            catch (SbmlException failure)
            {
                steps.Add(() => Fail(failure));
            }
        }
        steps.ForEach(step => step());
    }

    private protected void AcceptText(string xml) =>
        Work.StartOnWorker(path: null, () => Read(path: null, () => SbmlDocument.Parse(xml, Cancellation)));

    /// <summary>Runs a step of writing, and turns its failure into an error for that input alone.</summary>
    private protected void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (SbmlException failure)
        {
            WriteError(ErrorRecords.Of(failure));
            OnFailure(failure);
        }
    }

    private Action PrepareWhole(CommandInput input)
    {
        if (!input.Document.Network.HasSubmodels || SubmodelUse == SubmodelUse.None)
            return Prepare(input);

        var hasChosenLayout = input.Layout is not null || namesLayout;
        var whole = WholeInput.Of(input, SubmodelUse, hasChosenLayout, Cancellation);
        var origin = input.Document.Origin;
        var write = Prepare(whole.Input);
        return whole.Warning is { } warning ? (() => Warn(origin, warning)) + write : write;
    }

    private IReadOnlyList<string> FilesAt(string path, bool isLiteral) =>
        isLiteral ? [InputPaths.Literal(SessionState, path)] : InputPaths.Expand(SessionState, path);

    private void WarnOfLosses(SbmlDocument made)
    {
        var losses = made.Diagnostics.Where(notice =>
            notice.IsLoss || notice.TypedCode == DiagnosticCode.UnmatchedKeys
        );
        var message = string.Join(" ", losses.Select(loss => loss.Message));
        if (message.Length > 0)
            Warn(made.Origin, message);
    }

    private void AcceptOther(PSObject item)
    {
        if (SerializedDocuments.Opener(item) is { } open)
        {
            var source = ForeignInput.PathIn(item);
            NoteInput(source);
            Work.StartOnWorker(source, () => [PrepareWhole(open(Cancellation))]);
            return;
        }
        if (ForeignInput.Refusal(item) is { } cause)
        {
            Fail(new SbmlException(SbmlError.InvalidInput, path: null, cause));
            return;
        }

        var path = ForeignInput.PathIn(item)!;
        if (!hasWarnedOfBarePath && !ForeignInput.MeansFile(item))
        {
            hasWarnedOfBarePath = true;
            WriteWarning(
                $"{path}: The input is no document, so the file in its Path is read as it is on disk. "
                    + "If that is meant, give the path as text."
            );
        }
        AcceptPaths([path], isLiteral: true);
    }

    private void NoteInput(string? path)
    {
        if (!IsQuery)
            Batch.AddInput(path);
    }

    private void Accept(CommandInput input)
    {
        NoteInput(input.Document.Path);
        if (IsHeavy)
            Work.StartOnWorker(input.Document.Path, () => [PrepareWhole(input)]);
        else
            Work.DoHere(input.Document.Path, () => [PrepareWhole(input)]);
    }

    private void ReadFile(string path) => Work.StartOnWorker(path, () => ReadEachModel(path));

    /// <summary>One bad model in an archive does not stop the others.</summary>
    private List<Action> ReadEachModel(string path)
    {
        List<Action> steps = [];
        foreach (var read in SbmlDocument.LoadEach(path, Cancellation))
            steps.AddRange(OrderedWork.Guard(path, () => Read(path, read)));
        return steps;
    }

    /// <summary>The repairs are told even if the work on the document then fails.</summary>
    private List<Action> Read(string? path, Func<SbmlDocument> read)
    {
        var document = read();
        var results = OrderedWork.Guard(path, () => [PrepareWhole(new CommandInput(document))]);
        if (ShowsDiagnostics)
            return results;
        return [WarnOfRepairs(document.Origin, document.Diagnostics), .. results];
    }

    /// <summary>It is not given the document, which a waiting step would keep alive.</summary>
    private Action WarnOfRepairs(DocumentOrigin origin, SbmlList<SbmlDiagnostic> repairs) =>
        () => WarnOf(origin, repairs, "problems were worked around; Get-SbmlDiagnostic lists them.");

    private void Fail(SbmlException failure) => Work.DoHere(failure.Path, () => [() => throw failure]);
}
