<#
.SYNOPSIS
Writes the NuGet packages, the npm launcher, and for each platform an npm package and an archive of the self-contained program.
#>
param(
    [Parameter(Mandatory)] [string] $Folder,

    # As .NET names them. The default is this machine's.
    [ValidateSet('linux-x64', 'linux-arm64', 'osx-x64', 'osx-arm64', 'win-x64', 'win-arm64')]
    [string[]] $Platforms = @(
        $(if ($env:OS -eq 'Windows_NT') { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' }) + '-' +
        "$([Runtime.InteropServices.RuntimeInformation]::OSArchitecture)".ToLowerInvariant()
    )
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$Folder = [IO.Directory]::CreateDirectory($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Folder)).FullName
$stage = Join-Path $root 'artifacts/pack'

function Invoke-Step([string] $Title, [scriptblock] $Command) {
    Write-Host $Title
    $ErrorActionPreference = 'Continue'
    $output = & $Command 2>&1
    if ($LASTEXITCODE -ne 0) { throw "$Title failed:`n$($output -join "`n")" }
}

function Write-NpmPackage([string] $Name, [hashtable] $Fields) {
    $path = Join-Path $stage $Name
    $all = $Fields + @{ name = $Name; version = $version; license = 'MIT' }
    [IO.File]::WriteAllText((Join-Path $path 'package.json'), ($all | ConvertTo-Json))
    Invoke-Step "Packing $Name for npm" { npm pack $path --pack-destination $Folder }
}

Push-Location -LiteralPath $root
try {
    Remove-Item -LiteralPath $stage -Recurse -Force -ErrorAction Ignore
    $launcher = [IO.Directory]::CreateDirectory((Join-Path $stage 'fakecast')).FullName
    Invoke-Step 'Packing for NuGet' { dotnet pack --output $Folder }
    $version = "$(dotnet msbuild Tool -target:MinVer -getProperty:PackageVersion -property:Configuration=Release)".Trim()

    $programs = @{}
    foreach ($platform in $Platforms) {
        $system, $processor = $platform -replace 'osx', 'darwin' -replace '^win', 'win32' -split '-'
        $name = "fakecast-$system-$processor"
        $path = Join-Path $stage $name
        $ending = if ($system -eq 'win32') { '.exe' } else { '' }
        Invoke-Step "Building for $platform" { dotnet publish Tool --self-contained --runtime $platform --output $path }
        Rename-Item -LiteralPath (Join-Path $path "CastAcceptance.Tool$ending") -NewName "fakecast$ending"
        Copy-Item -LiteralPath LICENSE -Destination $path
        Invoke-Step "Archiving $name" { tar -czf (Join-Path $Folder "$name.tar.gz") -C $stage $name }

        $fields = @{ description = "The fakecast program for $system on $processor."; os = @($system); cpu = @($processor); preferUnplugged = $true }
        if ($system -eq 'linux') { $fields.libc = @('glibc') }
        Write-NpmPackage $name $fields
        $programs[$name] = $version
    }

    Copy-Item -LiteralPath LICENSE, README.md, artifacts/obj/Tool/release/modules/Tool/Npm/fakecast.js -Destination $launcher
    Write-NpmPackage 'fakecast' @{
        description          = "Tests a web player's Cast button against a fake Chromecast."
        bin                  = @{ fakecast = 'fakecast.js' }
        engines              = @{ node = '>=18' }
        optionalDependencies = $programs
    }
    Write-Host "Wrote version $version to $Folder"
}
finally {
    Pop-Location
}
