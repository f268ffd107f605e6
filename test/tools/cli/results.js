export const FERRY = "fixtures/ferry.json";
export const printed = (text) => ({ status: 0, stdout: `${text}\n`, stderr: "" });
export const failed = (message, status = 1) => ({ status, stdout: "", stderr: `helpwright: ${message}\n` });
