using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>A cmdlet whose <c>-Path</c> is what it reads.</summary>
public abstract class ReadingCommand : SbmlCommand
{
    private protected ReadingCommand() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ParameterSetName = nameof(InputObject)
    )]
    public PSObject? InputObject { get; set; }

    protected override void ProcessRecord()
    {
        AcceptPaths(Path, isLiteral: false);
        AcceptPaths(LiteralPath, isLiteral: true);
        Accept(InputObject);
        FinishRecord();
    }
}
