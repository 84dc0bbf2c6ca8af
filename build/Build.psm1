$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$root = Split-Path $PSScriptRoot

function Build-Module {
    foreach ($project in 'SbmlTools', 'SbmlTools.Imaging') {
        $PSNativeCommandUseErrorActionPreference = $false
        $log = dotnet build "$root/src/$project" --configuration Release --verbosity quiet --tl:off
        if ($LASTEXITCODE) { throw $log -join "`n" }
    }
    $built = "$root/artifacts/bin"
    foreach ($framework in 'net8.0', 'netstandard2.0') {
        Sync-Folder "$built/SbmlTools/release_$framework" "$root/bin/$framework" -Keep '^SbmlTools.*\.dll$'
    }
    Sync-Folder "$built/SbmlTools.Imaging/release_netstandard2.0" "$root/bin/imaging" -Keep '^(?!SbmlTools\.Core).*\.(dll|so|dylib|txt)$'
    Copy-Item "$root/src/SbmlTools/*.ps1xml" "$root/bin"
}

# Copies only what changed, and deletes before it copies, so that a session that has the module loaded lives on.
function Sync-Folder([string] $From, [string] $To, [string] $Keep) {
    foreach ($file in Get-ChildItem -LiteralPath $From -Recurse -File | Where-Object Name -Match $Keep) {
        $target = [IO.FileInfo](Join-Path $To ([IO.Path]::GetRelativePath($From, $file.FullName)))
        if ($target.LastWriteTimeUtc -ne $file.LastWriteTimeUtc) {
            $target.Directory.Create()
            $target.Delete()
            $null = $file.CopyTo($target.FullName)
        }
    }
}

# The program and first arguments that start this PowerShell, which may be a .NET tool.
function Get-PowerShellCommand {
    [Environment]::ProcessPath
    if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') { "$PSHOME/pwsh.dll" }
}

function Invoke-PowerShell {
    $PSNativeCommandUseErrorActionPreference = $false
    $program, [string[]] $first = Get-PowerShellCommand
    & $program @first -NoLogo -NoProfile @args
}

function New-Package([string] $Destination = "$root/artifacts") {
    $folder = "$root/artifacts/package/SbmlTools"
    if (Test-Path $folder) { Remove-Item $folder -Recurse }
    $null = New-Item $folder, $Destination -ItemType Directory -Force
    'SbmlTools.psd1', 'LICENSE', 'README.md', 'bin', 'en-US' | ForEach-Object { Copy-Item "$root/$_" $folder -Recurse }
    $package = Join-Path $Destination "SbmlTools.$((Test-ModuleManifest "$folder/SbmlTools.psd1").Version).nupkg"
    if (Test-Path $package) { Remove-Item $package }
    Compress-PSResource -Path $folder -DestinationPath $Destination
    Convert-Path $package
}

function Install-BuiltPackage([string] $Package) {
    $repository = "SbmlToolsBuild$PID"
    Register-PSResourceRepository $repository -Uri (Split-Path $Package) -Trusted
    try {
        $installed = Install-PSResource SbmlTools -Repository $repository -Scope CurrentUser -Reinstall -Quiet -PassThru
        "Installed SbmlTools $($installed.Version) in $($installed.InstalledLocation)"
        # Install-PSResource pays no heed to XDG_DATA_HOME, which PowerShell itself follows.
        if ($installed.InstalledLocation -notin $env:PSModulePath.Split([IO.Path]::PathSeparator)) {
            Write-Warning "That folder is not in `$env:PSModulePath. Add it, so that PowerShell finds the module."
        }
    }
    finally {
        Unregister-PSResourceRepository $repository
    }
}

# The test project's restore downloads Pester.
function Get-PesterPath {
    $packages = dotnet msbuild "$root/tests/SbmlTools.Tests" -restore -getProperty:NuGetPackageRoot,PesterVersion | ConvertFrom-Json
    Join-Path $packages.Properties.NuGetPackageRoot pester $packages.Properties.PesterVersion tools Pester.psd1
}

function Restore-BrowserTools {
    if (-not (Get-Command npm -ErrorAction Ignore)) { return $false }
    $PSNativeCommandUseErrorActionPreference = $false
    npm --prefix "$root/tests/browser" install --no-package-lock --no-audit --no-fund --fetch-retries 1 --loglevel error | Out-Null
    $LASTEXITCODE -eq 0
}
