# Everything that a script can depend on, a line each. The analyzers hold the C# types to the PublicAPI files.

function Get-ParameterSetWords([Management.Automation.ParameterMetadata] $Parameter) {
    foreach ($entry in $Parameter.ParameterSets.GetEnumerator()) {
        $usage = $entry.Value
        if ($entry.Key -ne '__AllParameterSets') {
            $entry.Key
        }
        if ($usage.IsMandatory) {
            'mandatory'
        }
        if ($usage.Position -ge 0) {
            "position $($usage.Position)"
        }
        if ($usage.ValueFromPipeline) {
            'piped'
        }
    }
}

function Format-Parameter([Management.Automation.ParameterMetadata] $Parameter) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $words = @(
        "-$($Parameter.Name)"
        $type.Name
        Get-ParameterSetWords $Parameter
        $Parameter.Aliases.ForEach{ "-$_" }
    )
    $words -join ' '
}

function Format-Command([Management.Automation.CommandInfo] $Command) {
    foreach ($type in $Command.OutputType) {
        "$Command gives $type"
    }

    $Command.Parameters.Values |
        Where-Object Name -NotIn ([Management.Automation.PSCmdlet]::CommonParameters) |
        ForEach-Object { "$Command $(Format-Parameter $_)" }
}

# This type is internal, so a script cannot name it directly.
$diagnosticCode = [SbmlTools.SbmlError].Assembly.GetType('SbmlTools.Diagnostics.DiagnosticCode')

[string[]] $lines = @(
    Get-Command -Module SbmlTools | ForEach-Object { Format-Command $_ }
    [Enum]::GetNames([SbmlTools.SbmlError]).ForEach{ "error $_" }
    [Enum]::GetNames($diagnosticCode).ForEach{ "diagnostic $_" }
)

# Sort-Object would order them by the machine's culture.
[Linq.Enumerable]::Order($lines, [StringComparer]::Ordinal)
