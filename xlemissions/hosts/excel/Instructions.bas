' Carries out an instruction of Python's. The package xlemissions.hosts.actions describes them.
Option Explicit
Option Private Module

' VBA's own MsgBox loses the letters that the system's code page lacks.
Private Declare PtrSafe Function MessageBoxW Lib "user32" (ByVal owner As LongPtr, _
    ByVal message As LongPtr, ByVal title As LongPtr, ByVal style As Long) As Long
Private Declare PtrSafe Function ShellExecuteW Lib "shell32" (ByVal owner As LongPtr, _
    ByVal verb As LongPtr, ByVal file As LongPtr, ByVal arguments As LongPtr, _
    ByVal folder As LongPtr, ByVal shown As Long) As LongPtr

Private Const AS_TEXT As Long = 2
Private Const MACROS_AS_THE_USER_SET As Long = 2
Private Const LAST_SHELL_ERROR As Long = 32

Private progressWindow As Object
Private findingsWindow As Object

' Gives the words to send back.
Public Function XleObey(ByVal words As Variant, ByVal title As String, _
        ByVal book As Object) As Variant
    Dim answer As Variant
    On Error GoTo Failed
    If words(0) <> "progress" And words(0) <> "snapshot" Then XleHideProgress
    answer = Outcome(words, title, book)
    If VarType(answer) = vbBoolean Then
        XleObey = Array("cancel")
    Else
        XleObey = Array("answer", CStr(answer))
    End If
    Exit Function
Failed:
    XleObey = Array("failed", Err.Description)
End Function

' False means that the user has cancelled, as it does in Excel's own dialogs.
Private Function Outcome(ByVal words As Variant, ByVal title As String, _
        ByVal book As Object) As Variant
    Outcome = ""
    Select Case words(0)
        Case "progress"
            If IsCancelled(title, words(1)) Then Outcome = False
        Case "snapshot"
            Outcome = Snapshot(book, words(1))
        Case "choose", "choose_many"
            Outcome = NewWindowFor(title).Chosen(words, words(0) = "choose_many")
        Case "number"
            Outcome = Application.InputBox(Prompt:=words(1), Title:=title, Default:=words(2), _
                Type:=AS_TEXT)
        Case "file"
            Outcome = Application.GetSaveAsFilename(words(1), _
                words(2) & ",*" & SuffixOf(words(1)), 1, title)
        Case "confirm"
            Outcome = IIf(Box(title, words(1), vbYesNo + vbQuestion + vbDefaultButton2) = vbYes, _
                "yes", "no")
        Case "message"
            Box title, words(1), vbInformation
        Case "failure"
            XleFailure title, words(1)
        Case "text"
            NewWindowFor(title).ShowText words(1)
        Case "findings"
            If Not findingsWindow Is Nothing Then Unload findingsWindow
            Set findingsWindow = NewWindowFor(title)
            findingsWindow.ShowFindings words, book
        Case "open"
            OpenFile words(1)
        Case "rows"
            AddRows book.Worksheets(CStr(words(1))), words
        Case Else
            Err.Raise 1000, , words(0)
    End Select
End Function

Public Sub XleFailure(ByVal title As String, ByVal message As String)
    Box title, message, vbCritical
End Sub

Public Sub XleHideProgress()
    If Not progressWindow Is Nothing Then Unload progressWindow
    Set progressWindow = Nothing
End Sub

Private Function Box(ByVal title As String, ByVal message As String, ByVal style As Long) As Long
    Box = MessageBoxW(Application.Hwnd, StrPtr(message), StrPtr(title), style)
End Function

Private Function NewWindowFor(ByVal title As String) As Object
    Dim made As Object
    Set made = New XleWindow
    made.Caption = title
    Set NewWindowFor = made
End Function

Private Function IsCancelled(ByVal title As String, ByVal message As String) As Boolean
    If progressWindow Is Nothing Then Set progressWindow = NewWindowFor(title)
    progressWindow.ShowProgress message
    DoEvents
    IsCancelled = progressWindow.IsDismissed
End Function

Private Function SuffixOf(ByVal file As String) As String
    If InStr(file, ".") > 0 Then SuffixOf = LCase(Mid(file, InStrRev(file, ".")))
End Function

' SaveCopyAs keeps the workbook's own format, and leaves it unsaved if it was.
Private Function Snapshot(ByVal book As Object, ByVal stem As String) As String
    Dim file As String
    If book.Path = "" Then file = stem & ".xlsx" Else file = stem & SuffixOf(book.Name)
    book.SaveCopyAs file
    Snapshot = file
End Function

' Left to itself, Excel would run the macros of a workbook that VBA opens, without asking.
Private Sub OpenFile(ByVal file As String)
    Dim security As Long, cause As String
    If SuffixOf(file) = ".docx" Then
        If ShellExecuteW(0, 0, StrPtr(file), 0, 0, vbNormalFocus) <= LAST_SHELL_ERROR Then
            cause = XleWord("unopened") & " " & file
        End If
    Else
        security = Application.AutomationSecurity
        Application.AutomationSecurity = MACROS_AS_THE_USER_SET
        On Error Resume Next
        Application.Workbooks.Open file
        cause = Err.Description
        On Error GoTo 0
        Application.AutomationSecurity = security
    End If
    If cause <> "" Then Err.Raise 1000, , cause
End Sub

Private Sub AddRows(ByVal sheet As Object, ByVal words As Variant)
    Dim added As String, place As Long
    added = words(2) & ":" & CStr(CLng(words(2)) + CLng(words(3)) - 1)
    Application.CutCopyMode = False ' or Insert would paste what the user has copied
    sheet.Range(added).Insert
    sheet.Range(words(4) & ":" & words(4)).Copy sheet.Range(added)
    For place = 5 To UBound(words)
        sheet.Range(words(place)).ClearContents
    Next place
    Application.Goto sheet.Cells(CLng(words(2)), 1)
End Sub
