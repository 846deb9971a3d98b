# For run.cmd: finds or installs what the build needs, builds the jar if it is stale,
# and writes the path of java.exe to .tools/java.txt. It must run on Windows PowerShell 5.1.
$ErrorActionPreference = 'Stop'
$checkout = Split-Path $PSScriptRoot
Set-Location -LiteralPath $checkout
$tools = Join-Path $checkout '.tools'
$jar = 'target/aktuarium.jar'
$minJava = 21
$nodeMajor = 24

function Find-Program([string[]] $names) {
  Get-Command $names -CommandType Application -ErrorAction Ignore | Select-Object -First 1 -ExpandProperty Source
}

function Get-Subfolder([string] $folder) {
  if (Test-Path -LiteralPath $folder) { Get-ChildItem -LiteralPath $folder -Directory | ForEach-Object FullName }
}

function Add-ToPath([string] $folder) {
  $env:PATH = $folder + [IO.Path]::PathSeparator + $env:PATH
}

function Stop-Setup([string] $what, [string] $advice) {
  Write-Host "`n$what is missing and could not be installed from here. Install it, then run this again.`n  $advice"
  exit 1
}

# Does nothing if the package manager is missing. Callers look afterwards for what it installed.
function Install-With([string] $manager, [string[]] $arguments) {
  $program = Find-Program $manager
  if ($program) {
    Write-Host "Running $manager $arguments"
    & $program @arguments
  }
}

function Install-FromConda([string] $name, [string[]] $package) {
  $conda = Find-Program (@('micromamba', 'mamba', 'conda', $env:MAMBA_EXE, $env:CONDA_EXE) | Where-Object { $_ })
  if ($conda) {
    $folder = Join-Path $tools $name
    if (Test-Path -LiteralPath $folder) { Remove-Item -LiteralPath $folder -Recurse -Force }
    Install-With $conda (@('create', '--yes', '--quiet', '--prefix', $folder, '--override-channels', '--channel', 'conda-forge') + $package)
  }
}

function Test-Jdk([string] $folder) {
  $folder -and (Test-Path -LiteralPath "$folder/bin/javac.exe") -and (Test-Path -LiteralPath "$folder/release") -and
  ((Get-Content -LiteralPath "$folder/release" -Raw) -match 'JAVA_VERSION="(\d+)') -and ([int] $Matches[1] -ge $minJava)
}

function Find-Jdk {
  $folders = @($env:JAVA_HOME, (Find-Program 'javac.exe' | Split-Path | Split-Path), "$tools/jdk/Library/lib/jvm")
  foreach ($maker in 'Eclipse Adoptium', 'Microsoft', 'Java', 'Zulu', 'Amazon Corretto', 'BellSoft') {
    $folders += Get-Subfolder "$env:ProgramFiles/$maker"
  }
  $folders += Get-Subfolder "$env:LOCALAPPDATA/Programs/Eclipse Adoptium"
  $folders += Get-Subfolder "$HOME/.jdks"
  $folders | Where-Object { Test-Jdk $_ } | Select-Object -First 1
}

function Find-Maven {
  # A package manager adds its folder to the PATH of new windows only.
  $folders = @($env:PATH -split [IO.Path]::PathSeparator)
  foreach ($scope in 'User', 'Machine') { $folders += [Environment]::GetEnvironmentVariable('Path', $scope) -split ';' }
  $found = @($folders | Where-Object { $_ } | ForEach-Object { $_.Trim('"') + '/mvn.cmd' })
  if (Test-Path -LiteralPath "$tools/maven") {
    $found += Get-ChildItem -LiteralPath "$tools/maven" -Recurse -Filter mvn.cmd | ForEach-Object FullName
  }
  $found | Where-Object { [IO.File]::Exists($_) } | Select-Object -First 1
}

function Test-Node([string] $node) {
  $node -and (Test-Path -LiteralPath $node) -and ((& $node --version) -like "v$nodeMajor.*")
}

function Test-JarIsCurrent {
  if (-not (Test-Path $jar)) { return $false }
  $built = (Get-Item $jar).LastWriteTimeUtc
  $folders = 'src/main/java', 'src/main/resources', 'frontend', 'lessons', 'tables'
  $newer = @(Get-Item pom.xml, package*.json, vite.config.ts) + @(Get-Item $folders) + @(Get-ChildItem $folders -Recurse) |
    Where-Object { $_.LastWriteTimeUtc -gt $built -and $_.FullName -notmatch '[\\/]frontend[\\/]generated' }
  -not $newer
}

if (-not (Find-Jdk)) { Install-With winget 'install', '--exact', '--id', "EclipseAdoptium.Temurin.$minJava.JDK" }
if (-not (Find-Jdk)) { Install-FromConda jdk "openjdk=$minJava" }
$jdk = Find-Jdk
if (-not $jdk) { Stop-Setup "A JDK $minJava or newer" 'Eclipse Temurin is free. JAVA_HOME names a JDK in an unusual folder.' }
$env:JAVA_HOME = (Get-Item -LiteralPath $jdk).FullName
[IO.Directory]::CreateDirectory($tools) | Out-Null
# The encoding is the one in which run.cmd reads it.
Set-Content -LiteralPath "$tools/java.txt" -Value (Join-Path $env:JAVA_HOME 'bin/java.exe') -Encoding Oem
if (Test-JarIsCurrent) { exit 0 }

# winget has no Maven.
if (-not (Find-Maven)) { Install-With scoop 'install', 'maven' }
if (-not (Find-Maven)) { Install-With choco 'install', '--yes', 'maven' }
if (-not (Find-Maven)) { Install-FromConda maven 'maven=3.9', '--no-deps' }
$maven = Find-Maven
if (-not $maven) { Stop-Setup 'Maven' "Unpack the binary zip of Apache Maven 3.9 into $(Join-Path $tools 'maven')." }

# If this brings no Node either, Vaadin downloads one during the build.
if (-not (Test-Node (Find-Program 'node.exe'))) {
  if (-not (Test-Node "$tools/node/node.exe")) { Install-FromConda node "nodejs=$nodeMajor" }
  Add-ToPath (Join-Path $tools 'node')
}

Write-Host 'Building the course. The first time takes a few minutes.'
& $maven --batch-mode --quiet '-Dmaven.test.skip' clean package
exit $LASTEXITCODE
