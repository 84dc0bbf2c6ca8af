using System.Management.Automation;
using SbmlTools.Text;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Compare, "SbmlDocument")]
[OutputType(typeof(SbmlDifference), typeof(SbmlDocument))]
public sealed class CompareSbmlDocumentCommand : SbmlCommand
{
    private readonly List<SbmlDocument> references = [];
    private bool hasReference;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("ReferenceObject")]
    public PSObject? Reference { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [Alias("DifferenceObject", "InputObject")]
    public PSObject? Difference { get; set; }

    [Parameter]
    public SwitchParameter IgnoreLayout { get; set; }

    [Parameter]
    public SwitchParameter AsDocument { get; set; }

    private protected override bool IsHeavy => true;

    private protected override bool IsQuery => !AsDocument;

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        Accept(Reference);
        Work.FinishAll();
        hasReference = true;
        if (references.Count > 1)
        {
            var cause = $"-Reference must be one document, and this gives {Numbers.Whole(references.Count)}.";
            ThrowTerminatingError(
                ErrorRecords.Of(new SbmlException(SbmlError.InvalidInput, path: null, cause))
            );
        }
    }

    /// <summary>
    /// If the reference could not be read, that error has been written and there is nothing to compare with.
    /// </summary>
    protected override void ProcessRecord()
    {
        Accept(references.Count == 1 ? Difference : null);
        FinishRecord();
    }

    private protected override Action Prepare(CommandInput input)
    {
        // The reference is read in the same way as any other input, and comes here first.
        if (!hasReference)
            return () => references.Add(input.Document);
        if (AsDocument)
        {
            return Emit(
                input,
                SbmlDifference.Draw(references[0], input.Document, IgnoreLayout, Cancellation)
            );
        }
        return Emit(SbmlDifference.Between(references[0], input.Document, IgnoreLayout, Cancellation));
    }
}
